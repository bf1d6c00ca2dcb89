export * from "@safefmt/notifications";
export * from "@safefmt/safe-buffer";
export * from "@safefmt/sprintf";
