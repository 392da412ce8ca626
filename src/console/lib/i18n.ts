import { translations } from "./translations";

export type Phrase = keyof typeof translations;

export const LANGUAGES = { en: "English", es: "Español", it: "Italiano", pt: "Português" };
type Language = keyof typeof LANGUAGES;

const wanted = [localStorage.getItem("language") ?? "", ...navigator.languages].map((tag) => tag.slice(0, 2));
export const language = (wanted.find((tag) => tag in LANGUAGES) ?? "en") as Language;
document.documentElement.lang = language;

export function chooseLanguage(choice: string): void {
  localStorage.setItem("language", choice);
  location.reload();
}

/** A phrase in the viewer's language, with `value` in place of its {}. */
export function t(phrase: Phrase, value: string | number = ""): string {
  const spellings: readonly string[] = translations[phrase];
  const english = spellings[3] ?? phrase;
  const text = language === "en" ? english : (spellings[["es", "it", "pt"].indexOf(language)] ?? english);
  return text.replace("{}", () => (typeof value === "number" ? value.toLocaleString(language) : value));
}

const locale = navigator.languages.find((tag) => tag.startsWith(language)) ?? language;
const timeFormat = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });

export function formatTime(time: string | null): string {
  return time ? timeFormat.format(new Date(time)) : t("Never");
}
