"use server";
import { refresh } from "next/cache";
import { cookies } from "next/headers";
import { rows } from "../lib/store";

export async function markAsRead(ids: number[]) {
  for (const row of rows) if (ids.includes(row.id)) row.readAt ??= new Date();
  refresh();
}

export async function chooseLanguage(locale: string) {
  (await cookies()).set("language", locale);
}
