export function decode(text: string, options: { isAttributeValue: boolean }): string;
