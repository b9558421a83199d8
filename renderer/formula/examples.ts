export interface Example {
  name: string;
  source: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'Pullback in an uptrend',
    source: `// Above the 200-bar average, but oversold for now.
close > ta.sma(close, 200) and ta.rsi(close, 14) < 40
`,
  },
  {
    name: 'Average cross',
    source: `// Two averages, marked where they cross.
indicator("Average cross", overlay = true)
fast = ta.ema(close, input.int(20, "Fast length", minval = 1))
slow = ta.ema(close, input.int(50, "Slow length", minval = 1))
plot(fast, "Fast", color.blue)
plot(slow, "Slow", color.orange)
plotshape(ta.crossunder(fast, slow), "Cross down", shape.triangledown, location.abovebar, color.red)
plotshape(ta.crossover(fast, slow), "Cross up", shape.triangleup, location.belowbar, color.green)
`,
  },
  {
    name: 'Z-score',
    source: `// Standard deviations between the price and its average.
length = input.int(20, "Length", minval = 2)
source = input.source(close, "Source")
zscore(x, n) => (x - ta.sma(x, n)) / ta.stdev(x, n)
z = zscore(source, length)
plot(z, "Z", z >= 0 ? color.teal : color.red, style = plot.style_columns)
hline(2)
hline(-2)
`,
  },
  {
    name: 'Relative volume',
    source: `// Volume as a multiple of its average over the bars before.
length = input.int(20, "Length", minval = 1)
ratio = volume / ta.sma(volume, length)[1]
plot(ratio, "Ratio", ratio > 2 ? color.orange : color.gray, style = plot.style_columns)
hline(1)
`,
  },
  {
    name: 'Weekly trend',
    source: `// An average of closed weeks, on any finer timeframe.
indicator("Weekly trend", overlay = true)
length = input.int(30, "Weeks", minval = 1)
weekly = request.security(syminfo.tickerid, "1W", ta.sma(close, length))
plot(weekly, "Weekly", close > weekly ? color.green : color.red, 2, plot.style_stepline)
`,
  },
  {
    name: 'MACD turning up',
    source: `// Any study's output is a value: here, a histogram that turns up below zero.
histogram = study.macd(fast = 8).histogram
histogram < 0 and histogram > histogram[1] and histogram[1] <= histogram[2]
`,
  },
  {
    name: 'Logging',
    source: `// Lines appear in the console below. Click one to see its bar.
rsi = ta.rsi(close, 14)
move = ta.roc(close, 1)
log.debug("Close {0,number,0.00}, RSI {1,number,0.0}", close, rsi)
log.info("Back above the 50-bar average", when = ta.crossover(close, ta.sma(close, 50)))
log.warning(rsi > 70 ? "Overbought" : rsi < 30 ? "Oversold" : na)
log.error("Moved {0,number,#.#}% in one bar", move, when = math.abs(move) > 5)
plot(rsi, "RSI")
`,
  },
  {
    name: 'Logging a table',
    source: `// This year's gaps of 1% or more, in columns, under levels of our own. Try it in a replay.
gap = 100 * (open / close[1] - 1)
filled = gap > 0 ? low <= close[1] : high >= close[1]
log.headers("Gap %", "Open", "Close", "Same bar")
log.level(8, "Gap up", color.green)
log.level(9, "Gap down", color.red)
log.clear(year != year[1])
log.row(gap > 0 ? 8 : 9, str.tostring(gap, "0.00"), open, close, filled ? "Filled" : na, when = math.abs(gap) >= 1)
log.warning("Volume was over twice its 20-bar average", when = volume > 2 * ta.sma(volume, 20))
log.status("Last gap {0,number,0.00}%", gap)
plot(gap, "Gap %", style = plot.style_columns)
`,
  },
];
