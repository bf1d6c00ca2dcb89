export { defineNotifications, type EventOf, type Notifications } from "./define";
export { NotificationError } from "./errors";
export type { NotificationEvent } from "./events/event-types";
export { groupEvents } from "./events/group";
export { formatEvent, formatEventToParts } from "./format-event";
export { currency, dateTime, excerpt, number } from "./formats/formats";
export { relativeTime } from "./formats/relative";
export { toParts } from "./print/parts";
export type { Decorator, Entity, Feed, Finding, Format, Label, Part, Rendered, RenderOptions, Viewer } from "./types";
