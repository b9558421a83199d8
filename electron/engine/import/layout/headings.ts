import type { ColumnRole } from '@shared/api/import';

/** What each column may be headed, best first, as `fold` leaves it. Add a language or a vendor's word here. */
const HEADINGS: Record<Exclude<ColumnRole, 'ignore' | 'clock'>, string> = {
  time: `datetime date tradedate tradingdate tradingday traddt dtyyyymmdd dtyymmdd yyyymmdd datum fecha data tarih dato
    päivä ημερομηνία дата 日期 交易日期 日付 年月日 날짜 일자 ngày tanggal observationdate pricedate quotedate chtimestamp businessdate
    opentime starttime timeopen timeperiodstart windowstart tsevent begin timestamp time gmttime localtime utctime utc
    unix unixtime unixtimestamp epoch ts t dt zeit uhrzeit hora heure ora czas tijd saat время 时间 時間 時刻 일시 시간
    day hour week month start period index closetime timeclose`,
  open: `open openprice opening openingprice opnpric priceopen pxopen o apertura abertura ouverture ouv eröffnung
    eroeffnung eröffnungskurs erster otwarcie openingskoers açılış öppning öppningskurs откр открытие 开盘 开盘价 開盤 開盤價
    otwarcia открытия άνοιγμα åpning åbning mởcửa 始値 시가 mở pembukaan first`,
  high: `high highprice hghpric pricehigh pxhigh h hi highest dayhigh max maximum máximo máxima massimo haut plushaut hoch
    höchst tageshoch najwyższy maksimum hoog hoogste yüksek högsta макс максимум 最高 最高价 最高價 高 高値 고가 υψηλό caonhất cao tertinggi`,
  low: `low lowprice lwpric pricelow pxlow l lo lowest daylow min minimum mínimo mínima bas plusbas tief tiefst tagestief
    najniższy laag laagste düşük lägsta мин минимум 最低 最低价 最低價 低 安値 저가 χαμηλό thấpnhất thấp terendah`,
  close: `close closeprice closing closingprice closelast clspric priceclose pxlast c cierre fechamento clôture fermeture
    schluss schlusskurs chiusura zamknięcie slot slotkoers kapanış stängning slutkurs закрытие закр 收盘 收盘价 收盤 收盤價 終値
    종가 zamknięcia закрытия κλείσιμο đóngcửa clot last lastprice lasttrade tradeprice último última dernier zuletzt letzter ostatnio laatste şimdi senaste terakhir lầncuối
    settle settlement settleprice price precio preço prix cours preis kurs prezzo koers fiyat цена nav rate value valor
    valeur wert`,
  volume: `volume vol v stücke stuecke stück volumen volumi volym wolumen hacim hac объём 成交量 交易量 出来高 거래량 kl basevolume volumefrom
    totalvolume tradedvolume volumetraded pxvolume tottrdqty ttltrdqnty ttltradgvol totaltradedquantity sharestraded
    noofshares numberofshares lasttradedvolume candleacctradevolume 成交股數 khốilượng όγκος realvolume quantity qty tickvol tickvolume`,
  symbol: `symbol ticker tckrsymb tickersymbol sym tic símbolo symbole тикер 代码 股票代码 证券代码 コード 銘柄コード 종목코드 tscode
    secid instrument pair code stock security asset contract market name s`,
  series: 'series sctysrs',
  timeframe: 'timeframe interval per tf resolution',
};

/** Words that make a heading something other than the price or volume that it mentions. */
const QUALIFIERS =
  /^(prev|previous|prior|ma|sma|ema|avg|average|change|chg|var|pct|percent|ratio|return|returns|interest|int|time|date|week|wk|year|yr|w|taker|buy|sell|quote|delta|diff|log|lag|next|band|pre|post|after|turnover|implied|dollar)$/;
const PRICE_WORD = /^(kurs|cours(de?)?|(precio|preco)(de)?|prezzo(di)?|gia|harga|цена)|(kurs|koers|fiyati?)$/;
const ADJUSTED = /^(adj|adjusted|ajustado|ajuste|bereinigt)$/;
const FIELDS = new Map(
  Object.entries({
    open: 'open o',
    high: 'high h',
    low: 'low l',
    close: 'close c last',
    volume: 'volume vol',
  }).flatMap(([role, words]) => words.split(' ').map((word) => [word, role as ColumnRole] as const)),
);

/** Ranks past those of the exact headings. */
const QUALIFIED_RANK = 1000;
const ADJUSTED_RANK = 2000;

export interface Meaning {
  role: ColumnRole;
  /** Lower is a better claim to the role. */
  rank: number;
  /** The rest of a heading such as `AAPL.Close` or `Volume BTC`. */
  qualifier?: string;
  adjusted?: boolean;
}

/** Lower case letters alone, without accents. */
function fold(text: string): string {
  const lower = text.toLowerCase().replaceAll('ł', 'l').replaceAll('ı', 'i');
  return lower.normalize('NFKD').replace(/[^\p{L}%]/gu, '');
}

const EXACT = new Map<string, Meaning>(
  Object.entries(HEADINGS).flatMap(([role, words]) =>
    words.split(/\s+/).map((word, rank) => [fold(word), { role: role as ColumnRole, rank }] as const),
  ),
);

/** Also takes a heading such as `Kurs otwarcia` or `Precio de cierre`, by its last word. */
function exactMeaning(heading: string): Meaning | undefined {
  const folded = fold(heading);
  const exact = EXACT.get(folded);
  if (exact) return exact;
  const rest = folded.replace(PRICE_WORD, '');
  const meaning = rest.length > 2 ? EXACT.get(rest) : undefined;
  return meaning && /^(open|high|low|close)$/.test(meaning.role) ? meaning : undefined;
}

export function isKnownHeading(heading: string): boolean {
  return exactMeaning(heading) !== undefined;
}

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 80 || heading.includes('%')) return undefined;

  const exact = exactMeaning(heading) ?? exactMeaning(heading.replace(/[([（].*[)\]）]/, ''));
  if (exact) return exact;

  const words = heading
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=adj)(?=close)/g, ' ')
    .split(/[\s_.,:/()'"<>[\]]+/)
    .filter(Boolean);
  const folded = words.map(fold);
  const long = folded.findIndex((word) => word.length > 1 && FIELDS.has(word));
  const at = long >= 0 ? long : /^(mid|bid|ask)$/.test(folded[0]) && FIELDS.has(folded[1]) ? 1 : -1;
  if (at < 0) {
    if (folded.some((word) => /^(date|datetime|time|timestamp)$/.test(word)))
      return { role: 'time', rank: QUALIFIED_RANK };
    return folded.length <= 2 && folded.some((word) => ADJUSTED.test(word))
      ? { role: 'close', rank: ADJUSTED_RANK + 1, adjusted: true }
      : undefined;
  }
  const role = FIELDS.get(folded[at]) as ColumnRole;
  const rest = words.filter(
    (_, index) => index !== at && !ADJUSTED.test(folded[index]) && folded[index] !== 'price',
  );
  // A ticker may spell a qualifier, as MA does; `Volume MA` is told from it by the columns around it.
  if (rest.some((word) => QUALIFIERS.test(fold(word)) && !isTicker(word))) return undefined;
  const adjusted = folded.some((word) => ADJUSTED.test(word));
  const qualifier = rest.join('.') || undefined;
  const late =
    qualifier !== undefined &&
    (/^(ask|usd|usdt|eur|to)$/i.test(qualifier) || QUALIFIERS.test(fold(qualifier)));
  const rank = adjusted
    ? ADJUSTED_RANK
    : QUALIFIED_RANK + (late ? 2 : /^mid$/i.test(qualifier ?? '') ? 0 : 1);
  return { role, rank, qualifier, adjusted };
}

/** Whether a qualifier, standing alone, makes the column a derived figure, as in `VOLUME_MA` or `PREV_CLOSE`. */
export function isDerived({ qualifier }: Meaning): boolean {
  return qualifier !== undefined && qualifier.split('.').some((word) => QUALIFIERS.test(fold(word)));
}

export function isTicker(text: string): boolean {
  return /^(?=.*[A-Z])[A-Z0-9^$][A-Z0-9./=:^&!_-]{0,24}$/.test(text);
}

/** What a heading such as `Volume (000s)` says to multiply by. */
export function scaleOf(heading: string): number {
  if (/\bmillions?\b|\((mn|mln|mm|m)\)/i.test(heading)) return 1e6;
  return /\bthousands?\b|\b000'?s?\b|\(k\)/i.test(heading) ? 1e3 : 1;
}

/** The zone that a heading such as `Gmt time` or `Time (ET)` gives its column. */
export function zoneOfHeading(heading: string): string | undefined {
  const offset = /(?:utc|gmt) ?([+-])0?(\d\d?)(?::?00)?(?![\d:])/i.exec(heading);
  // The Etc zones have the opposite sign.
  if (offset) return `Etc/GMT${offset[1] === '+' ? '-' : '+'}${offset[2]}`;
  if (/(?<![a-z])(utc|gmt)(?![a-z]| ?[+-]\d)/i.test(heading)) return 'UTC';
  if (/\b(ET|EST|EDT|Eastern)\b/.test(heading)) return 'America/New_York';
  return /\b(CET|EET|[A-Z][a-z]+\/[A-Z]\w+)\b/.exec(heading)?.[1];
}
