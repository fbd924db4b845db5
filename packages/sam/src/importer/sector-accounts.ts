import { inputError } from '@econblocks/core';
import { parseCsv } from '../csv.js';

/** What the supply and use tables lack. Amounts are shares of GDP, so they fit any vintage. */
export interface SectorAccounts {
  /** Employers' contributions as a share of compensation. */
  readonly contributionRate: number;
  /** Households' saving as a share of their saving and consumption. */
  readonly savingRate: number;
  readonly unemploymentRate: number;
  /** Thousands of persons aged 15 to 64. */
  readonly workingAgePopulation: number;
  readonly wagesFromAbroad: number;
  readonly householdSurplus: number;
  readonly governmentSurplus: number;
  /** Households' income tax, and all social contributions, employers' included. */
  readonly householdLevies: number;
  readonly firmTaxes: number;
  readonly benefits: number;
  readonly interest: number;
  readonly debt: number;
  readonly governmentLending: number;
  readonly governmentInvestment: number;
  readonly householdInvestment: number;
  readonly foreignSaving: number;
}

/** Reads AMECO's chapters, in its own semicolon format. */
export function sectorAccountsFromAmeco(
  chapters: readonly { readonly file: string; readonly text: string }[],
  country: string,
  year: number,
): SectorAccounts {
  const prefix = `${country}.1.0.0.0.`;
  const values = new Map<string, string | undefined>();
  for (const { file, text } of chapters) {
    const lines = text.split('\n').filter((line, index) => index === 0 || line.includes(prefix));
    const [header = [], ...rows] = parseCsv(lines.join('\n'), file).rows;
    for (const row of rows) values.set(row[0], row[header.indexOf(String(year))]);
  }
  const series = (code: string): number => {
    const text = values.get(prefix + code);
    if (text && /^-?\d*\.?\d+$/.test(text)) return Number(text);
    throw inputError(
      `the series ${prefix}${code} has no value for ${year}${text ? ` (found "${text}")` : ''}.`,
      "Put all of AMECO's chapters in this folder, as AMECO1.TXT and so on, gzipped or not.",
    );
  };
  const ofGdp = (value: number): number => value / series('UVGD');
  return {
    contributionRate: 1 - series('UWSH') / series('UWCH'),
    savingRate: series('USGH') / (series('USGH') + series('UCPH0')),
    unemploymentRate: series('ZUTN') / 100,
    workingAgePopulation: series('NPAN'),
    wagesFromAbroad: ofGdp(series('UWCH') - series('UWCD')),
    householdSurplus: ofGdp(series('UOGH')),
    governmentSurplus: ofGdp(series('UOGD') - series('UOGH') - series('UOGC')),
    householdLevies: ofGdp(series('UTYH') + series('UTSG')),
    firmTaxes: ofGdp(series('UTYG') - series('UTYH')),
    benefits: ofGdp(series('UYTGH')),
    interest: ofGdp(series('UYIG')),
    debt: ofGdp(series('UDGG')),
    governmentLending: ofGdp(series('UBLG')),
    governmentInvestment: ofGdp(series('UIGG0')),
    householdInvestment: ofGdp(series('UITH')),
    foreignSaving: -ofGdp(series('UBLA')),
  };
}
