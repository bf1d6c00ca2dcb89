const en = {
  name: "English",
  dir: "ltr",
  inbox: "Inbox",
  unread: "Unread",
  markOne: "Mark as read",
  markAll: "Mark all as read",
  activity: "Activity",
  language: "Language",
  json: "As JSON",
  text: "As plain text",
};

const fr: Words = {
  name: "Français",
  dir: "ltr",
  inbox: "Notifications",
  unread: "Non lu",
  markOne: "Marquer comme lu",
  markAll: "Tout marquer comme lu",
  activity: "Activité",
  language: "Langue",
  json: "En JSON",
  text: "En texte brut",
};

const ar: Words = {
  name: "العربية",
  dir: "rtl",
  inbox: "الإشعارات",
  unread: "غير مقروء",
  markOne: "تحديد كمقروء",
  markAll: "تحديد الكل كمقروء",
  activity: "النشاط",
  language: "اللغة",
  json: "بصيغة JSON",
  text: "كنص عادي",
};

export type Words = typeof en;

export const languages = { en, fr, ar };

export const locales: (keyof typeof languages)[] = ["en", "fr", "ar"];
