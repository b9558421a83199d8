import { FIELDS_OF, type FactField, type FactKind } from '@shared/api/facts';

/** What each column may be headed, best first, in lower-case letters alone. */
const HEADINGS: Record<Exclude<FactField, 'figure' | 'ignore'>, string> = {
  symbol:
    'symbol ticker tickersymbol stocksymbol actsymbol symbols tickers sym tic simbolo symbole code instrument stock',
  date: `exdate exdividenddate exdivdate exeffdate extag executiondate splitdate effectivedate date datetime datum fecha data
    timestamp time`,
  split: 'stocksplits stocksplit splitratio splitcoefficient splitfactor splits split ratio factor',
  newShares: 'splitto numerator newshares sharesafter',
  oldShares: 'splitfrom denominator oldshares sharesbefore',
  dividend: `dividends dividend cashdividend dividendamount dividendpershare cashamount divcash dividende dividendo
    dividendos`,
  type: 'action actiontype kind type event eventtype',
  value: 'value val amount wert valor valeur',
  period: `periodend periodenddate periodending periodended fiscalperiodend fiscaldateending fiscalperiod reportperiod
    reportingperiod period quarterend datadate enddate end quarter fiscalquarter fiscalyear periode periodo`,
  published: `publicationdate published publishdate publisheddate publishedat publishedon publication pubdate filingdate
    fillingdate datefiled filed fileddate reporteddate announcementdate announced releasedate released accepteddate datekey
    rdq availabledate veroffentlicht`,
  metric: 'metric metricname indicator measure field item lineitem tag concept variable kennzahl',
  name: 'name companyname company security securityname longname shortname nameofcompany description nombre nom',
  sector: 'sector gicssector sectorname sektor secteur branche industry',
  timezone: 'timezone exchangetimezone tz zone',
  session: 'session tradinghours hours',
  tickSize: 'ticksize mintick tick',
  pointValue: 'pointvalue multiplier contractmultiplier',
  currency: 'currency ccy wahrung moneda devise',
};

const WORDS = new Map(
  Object.entries(HEADINGS).map(([field, words]) => [field as FactField, words.split(/\s+/)]),
);
const ALL_WORDS = new Set([...WORDS.values()].flat());

export function fold(heading: string): string {
  return heading
    .replace(/[([].*[)\]]$/, '')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^a-z]/g, '');
}

export function isFactHeading(cell: string): boolean {
  return cell.length < 60 && ALL_WORDS.has(fold(cell));
}

/** Each field goes to the one column with the best claim to it. */
export function matchFields(kind: FactKind, headings: readonly string[]): FactField[] {
  const folded = headings.map(fold);
  const fields = headings.map((): FactField => 'ignore');
  for (const field of FIELDS_OF[kind]) {
    const word = WORDS.get(field)?.find((one) => folded.includes(one));
    if (word) fields[folded.indexOf(word)] = field;
  }
  return fields;
}
