export const languages = {
  en: {
    name: "English",
    dir: "ltr",
    title: "Team activity",
    readers: "Read as",
    languages: "Language",
    feed: "The same feed as plain text",
  },
  fr: {
    name: "Français",
    dir: "ltr",
    title: "Activité de l’équipe",
    readers: "Lire en tant que",
    languages: "Langue",
    feed: "Le même fil en texte brut",
  },
  ar: {
    name: "العربية",
    dir: "rtl",
    title: "نشاط الفريق",
    readers: "العرض باسم",
    languages: "اللغة",
    feed: "النشاط نفسه كنص عادي",
  },
};

export type Locale = keyof typeof languages;

export const locales = Object.keys(languages) as Locale[];

export const isLocale = (name: string): name is Locale => Object.hasOwn(languages, name);
