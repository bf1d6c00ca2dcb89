process.env.NEXT_TELEMETRY_DISABLED = "1";

// safefmt needs no setting. This one stops Next from taking the repository around the example for its root.
export default { turbopack: { root: import.meta.dirname } };
