export type OfficialSetName = "public" | "hidden" | "test" | "small" | "long";

export interface OfficialSet {
  /** The zip's file name on the competition's site. */
  readonly archive: string;
  readonly instances: readonly string[];
}

export const OFFICIAL_DOWNLOADS = "https://ihtc2024.github.io/assets/files/";

export const OFFICIAL_SETS: Readonly<Record<OfficialSetName, OfficialSet>> = {
  public: { archive: "ihtc2024_competition_instances.zip", instances: series("i", 30) },
  hidden: { archive: "ihtc2024_final_instances.zip", instances: series("m", 30) },
  test: { archive: "ihtc2024_test_dataset.zip", instances: series("test", 10) },
  small: { archive: "ihtp_small.zip", instances: series("small", 9) },
  long: {
    archive: "ihtp_longer_horizon.zip",
    instances: [35, 42, 49, 56].flatMap((days) => series(`l${days}_`, 6, 1)),
  },
};

/** What the licence of the instances asks their users to say. */
export const officialCredit: string = `Instances by IHTC 2024 (https://ihtc2024.github.io/), licensed under CC BY 4.0. Please cite:
Ceschia, Rosati, Schaerf, Smet, Vanden Berghe and Zanazzo (2025), "The Integrated Healthcare Timetabling
Competition 2024", Operations Research, Data Analytics and Logistics 45, 200481.`;

function series(prefix: string, count: number, digits = 2): string[] {
  return Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(digits, "0"));
}
