export { defineNotifications, type Notifications } from "./define";
export { NotificationError } from "./errors";
export type { NotificationEvent } from "./events/event-types";
export { groupEvents } from "./events/group";
export { formatEvent } from "./format-event";
export { currency, dateTime, excerpt, number } from "./formats/formats";
export { relativeTime } from "./formats/relative";
export type { Decorator, Entity, Feed, Finding, Format, Label, Rendered, RenderOptions, Viewer } from "./types";
