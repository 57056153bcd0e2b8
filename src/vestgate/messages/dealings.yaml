# A trade within a sentence
buy-share: {zh: "买入（{method}）", en: "purchase ({method})"}
sell-share: {zh: "卖出（{method}）", en: "sale ({method})"}
buy-convertible: {zh: "可转债买入（{method}）", en: "purchase of convertible bonds ({method})"}
sell-convertible: {zh: "可转债卖出（{method}）", en: "sale of convertible bonds ({method})"}
by-relative: {zh: "其{relation} {act}", en: "{relation}'s {act}"}
dated: {zh: "{day} 的{act}", en: "{act} on {day}"}
proposed: {zh: "当日{act}", en: "{act} on this day"}

# Additions to a rule's own words
if-in-office:
  zh: "任期已届满，但未填离任日期或新的任期。如仍在任："
  en: "The term has ended, and neither a leaving date nor a new term is given. If still in office:"
if-a-holder:
  zh: "缺少{facts}，无法判断是否为大股东。如是："
  en: "Without {facts} it cannot be told whether they are a large holder. If so:"
last-day-a-holder:
  zh: "当天是不再具有大股东身份后限制期的最后一天，是否仍受限有两种算法。如仍受限："
  en: "It is the disputed last day on which a former large holder is bound. If they still are:"
involuntary:
  zh: "{text}该变动并非自愿转让，但禁售的条文没有写明例外，请向交易所确认。"
  en: "{text} The transfer was not voluntary, but the ban's text makes no exception; ask the exchange."
later:
  zh: "这会使已记录的后续交易超限：{text}"
  en: "It would put a later trade on record over its limit: {text}"
more:
  zh: "{text}{start} 至 {end} 另有 {count:,} 笔、共 {shares:,} 股属同类情形，逐笔结果见导出的 Excel 或 CSV。"
  en: "{text} The same holds for {count:,} more trades of {shares:,} shares from {start} to {end}. The Excel and CSV reports mark each one."
earliest-day: {zh: "避开各项限制后，该笔最早可于 {earliest} 进行。", en: "The first day on which no rule bars this trade is {earliest}."}
no-day: {zh: 此后数月内没有不受其他限制的日期，请先查询可否卖出。, en: "Other rules bar it on each day of the following months; ask about the sale before making it."}
unnamed-ban: {zh: 未填原因, en: no cause given}
oversold:
  zh: "{trade}为 {used:,} 股，而当时只持有 {limit:,} 股。"
  en: "The {trade} is of {used:,} shares, but only {limit:,} are held."
no-holding: {zh: 当时没有持股。, en: No shares are held.}

# Bad input
market-over-holding:
  zh: 竞价买入股数是同一行持股数量的一部分，不能大于持股数量，也不能单独填写。
  en: "`market_shares` is a part of the same row's `holding`, so it needs one that is at least as large."
buy-back-sale: {zh: 购回只能是买入。请核对买卖方向或交易方式。, en: A buy-back is a purchase. Check the side or the method.}
not-for-bonds:
  zh: "可转债不会以“{method}”的方式变动。请核对证券类别或交易方式。"
  en: "Convertible bonds do not move by {method}. Check the security or the method."
oversold-row:
  zh: "{text}请核对数量和期初持股，以及是否漏记了买入或送转股。"
  en: "{text} Check the quantity and the opening holding, and whether a purchase or a bonus issue is missing."
unlisted:
  zh: "“{name}”不在董事、高级管理人员和大股东名单（{names}）中。亲属的交易请填名单中本人的姓名，并注明关系。"
  en: "“{name}” is not among the insiders ({names}). For a relative's trade, give the insider's name and the relation."
nobody-listed:
  zh: "找不到“{name}”：公司文件没有列出董事、高级管理人员（insiders）。"
  en: "“{name}” cannot be found: the company file lists no insiders."
people: {zh: "共 {count:,} 人", en: "{count:,} people"}
closed:
  zh: "{day} 不是交易日（{why}），不会有集中竞价成交。请核对日期或交易方式。"
  en: "{day} is not a trading day ({why}), so there was no auction. Check the date or the method."
two-holdings:
  zh: "{name}在 {day} 有两个不同的持股数量：{other:,} 股和 {shares:,} 股。如是同名的两个人，请在姓名上加以区分。"
  en: "{name} has two holdings on {day}: {other:,} and {shares:,} shares. If these are two people, tell their names apart."

# The audit
title: {zh: "{year} 年董事、高级管理人员和大股东股份变动核查", en: "Dealings of directors, officers and large holders in {year}"}
quotas: {zh: 可转让额度（股）, en: Quotas (shares)}
quota-use: {zh: 额度使用情况, en: Use of the quota}
person: {zh: 姓名, en: Name}
role: {zh: 职务, en: Role}
base: {zh: 上年末持股, en: Closing holding}
cap: {zh: 比例, en: Cap}
quota: {zh: 本年额度, en: Quota}
used: {zh: 已转让, en: Used}
left: {zh: 剩余, en: Left}
remark: {zh: 说明, en: Note}
over: {zh: "超出 {shares:,} 股", en: "{shares:,} over"}
not-bound: {zh: 本年不受每年转让比例限制, en: not bound this year}
bound-until: {zh: "已离任，比例限制至 {day}", en: "has left; bound until {day}"}
banned-until: {zh: "离任后禁售至 {day}", en: "no sale through {day}"}
no-base: {zh: 缺少上年末持股, en: closing holding missing}
small: {zh: "现持股 {shares:,} 股，其中无限售的可全部转让", en: "holds {shares:,}; the unrestricted ones may all go"}
holds-less: {zh: "现仅持股 {shares:,} 股", en: "holds only {shares:,}"}
ledger: {zh: 额度台账（股）, en: Quota ledger (shares)}
ledger-long:
  zh: 额度台账较长，未在屏幕上显示。可加 --person 查看某一人，或加 --output 台账.xlsx 导出全部。
  en: The ledger is too long for the screen. Add --person for one person, or --output ledger.xlsx for all of it.
opening: {zh: "{entry} × {cap}", en: "{entry} × {cap}"}
opening-small: {zh: "{entry}（小额，可全部转让）", en: "{entry} (small: all may go)"}
date: {zh: 日期, en: Date}
entry: {zh: 事项, en: Entry}
method: {zh: 方式, en: Method}
moved: {zh: 股份变动, en: Shares}
holding: {zh: 持股, en: Holding}
change: {zh: 额度增减, en: Quota change}
quota-left: {zh: 剩余额度, en: Quota left}
holder-quotas: {zh: "大股东减持额度（截至 {day} 的连续 90 日，股）", en: "Large holders' quotas in the 90 days to {day} (shares)"}
rolling-ledger: {zh: 大股东减持额度台账（任意连续 90 日，股）, en: "Large holders' ledger, for any 90 days (shares)"}
partners: {zh: 一致行动人, en: In concert with}
holders: {zh: 股东, en: Holders}
seller: {zh: 减持人, en: Seller}
ceiling: {zh: 上限, en: Limit}
sold-lately: {zh: 90 日内已用, en: Used in 90 days}
market-shares: {zh: 另有竞价买入股份, en: Bought by auction}
from-market: {zh: 其中竞价买入股份, en: Of which bought by auction}
in-bonds: {zh: 可转债，张, en: convertible bonds}
swings: {zh: 短线交易收益（元）, en: Short-swing gains (yuan)}
status: {zh: 结论, en: Status}
period: {zh: 期间, en: Period}
bought: {zh: 买入股数, en: Bought}
sold: {zh: 卖出股数, en: Sold}
average-purchase: {zh: 买入均价, en: Avg. purchase}
average-sale: {zh: 卖出均价, en: Avg. sale}
gain-average: {zh: 均价法, en: By averages}
gain-highest-lowest: {zh: 高卖低买法, en: Highest-lowest}
gains-note:
  zh: 均价法：（卖出均价 − 买入均价）× 买卖股数中的较小者。高卖低买法：最高卖价依次配 6 个月内的最低买价，亏损的配对不抵减。均未扣除税费，也未计入现金分红。
  en: "By averages: (average sale − average purchase) × the smaller quantity. Highest-lowest: the dearest sales take the cheapest purchases within 6 months, and losses are not set off. Fees and dividends are left out."
plans: {zh: 减持计划（股）, en: Sale plans (shares)}
announced: {zh: 公告日, en: Announced}
earliest: {zh: 计划生效日, en: In effect from}
planned: {zh: 计划数量, en: Planned}
trades: {zh: 本年股份变动逐笔核查, en: "The year's trades"}
relation: {zh: 关系, en: Relation}
side: {zh: 方向, en: Side}
shares: {zh: 股数, en: Shares}
price: {zh: 价格, en: Price}
rules: {zh: 涉及规则, en: Rules}
place: {zh: 位置, en: Place}

# A person's year
year-title: {zh: "{person} {year} 年买卖日历", en: "{person}'s dealing days in {year}"}
buy-days: {zh: "买入（{method}）", en: "Buying ({method})"}
sell-days: {zh: "卖出（{method}）", en: "Selling ({method})"}
sell-if-announced: {zh: 卖出（假设今天披露减持计划）, en: "Selling, if a plan is announced today"}
event: {zh: "{person}{act}", en: "{person}, {act}"}
may-change:
  zh: 业绩快报或重大事件仍可能随时带来新的窗口期，交易前请再向董事会秘书确认。
  en: New blackouts may yet come from material events or flash reports. Ask the board secretary again before dealing.

# The clearance
question: {zh: "{person}能否于 {day} {side}？", en: "May {person} {side} on {day}?"}
question-shares: {zh: "{person}能否于 {day} {side} {shares:,} 股？", en: "May {person} {side} {shares:,} shares on {day}?"}
question-bonds: {zh: "{person}能否于 {day} {side}可转债？", en: "May {person} {side} convertible bonds on {day}?"}
question-bonds-counted: {zh: "{person}能否于 {day} {side} {shares:,} 张可转债？", en: "May {person} {side} {shares:,} convertible bonds on {day}?"}
relative: {zh: "{person}的{relation}", en: "{person}'s {relation}"}
answer-open: {zh: 可以。, en: "Yes."}
answer-tentative: {zh: 待定：没有已知的禁止情形，但下列事项须先确认。, en: "Not certain: nothing known bars it, but the points below must be settled first."}
answer-blocked: {zh: 不可以。, en: "No."}
answer-closed: {zh: 不可以：当日休市。, en: "No: the market is closed."}
most: {zh: 当日最多可卖出, en: Most that may be sold}
most-by: {zh: "{shares:,} 股（受限于：{rule}）", en: "{shares:,} shares (set by: {rule})"}
most-unknown: {zh: 资料不全，无法计算, en: cannot be worked out from the facts given}
limit-holding: {zh: 持股数量, en: Holding}
limit-closed: {zh: 休市, en: market closed}
limit-annual-cap: {zh: 本年剩余额度, en: Quota left}
limit-holder-auction-cap: {zh: 集中竞价剩余额度（含竞价买入股份）, en: "Auction quota left, with shares bought by auction"}
limit-holder-block-cap: {zh: 大宗交易剩余额度（含竞价买入股份）, en: "Block quota left, with shares bought by auction"}
limit-controller-bar: {zh: 竞价买入股份, en: Shares bought by auction}
lowest-price: {zh: 承诺的最低减持价格（元）, en: Promised lowest price}
limit-sale-plan-size: {zh: 减持计划剩余数量, en: Left in the sale plan}
count: {zh: "{shares:,} 股", en: "{shares:,} shares"}
next: {zh: 下一个可交易日, en: Next day that works}
no-next: {zh: 上述障碍消除之前没有（已查看此后两年）, en: "none in the next two years while the reasons above stand"}
plan-first: {zh: 须先披露减持计划, en: none until a sale plan is announced}
report: {zh: 报告并公告, en: Report and announce}
announce-by: {zh: 减持计划最迟披露日, en: Announce a plan by}
too-late: {zh: 已来不及, en: already past}
if-announced: {zh: 今天披露则最早可卖出, en: "First sale, if announced today"}
basis: {zh: 交易日依据, en: Trading days from}
