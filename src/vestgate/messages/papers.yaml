# The names of facts that two papers are compared on.
within: {zh: "{owner}·{label}", en: "{owner}, {label}"}
days: {zh: "前 {days} 个交易日", en: "{days}-day"}
entry: {zh: "第{number}项", en: "entry {number}"}
periods: {zh: 期数, en: number of tranches}
total: {zh: 授予总量, en: total shares}
group: {zh: 各指标的关系, en: how the tests combine}
group-any: {zh: 满足其一, en: any one}
group-all: {zh: 同时满足, en: all}
group-weighted: {zh: 加权, en: weighted}
metrics: {zh: 指标, en: metrics}
revenue: {zh: 营业收入, en: revenue}
net_profit: {zh: 净利润, en: net profit}
deducted_net_profit: {zh: 扣非净利润, en: net profit less non-recurring items}
short_name: {zh: 证券简称, en: short name}
adviser: {zh: 独立财务顾问, en: independent financial adviser}
source: {zh: 股票来源, en: source of the shares}
board: {zh: 董事会, en: board}
committee: {zh: 薪酬与考核委员会, en: remuneration committee}
session-date: {zh: "{body}{session}会议的日期", en: "date of {body} meeting {session}"}
session: {zh: "{date} {body}会议的届次", en: "number of the {body} meeting on {date}"}
meeting-date: {zh: "{body}审议日期", en: "date of the {body} meeting"}
grantee: {zh: 激励对象, en: grantee}
shares: {zh: 获授数量, en: shares}
role: {zh: 职务, en: role}
people: {zh: 人数, en: headcount}
listed: {zh: 名单数量合计, en: shares on the list}
listed-people: {zh: 名单人数合计, en: people on the list}
unlisted: {zh: （未列出）, en: (not listed)}
quote: {zh: "“{words}”", en: "“{words}”"}
figure: {zh: 文中数字, en: a figure}

compared: {zh: "核对了 {count} 份配套文件", en: "companion papers compared: {count}"}
several:
  zh: check 一次检查一份计划，多出了 {files}。配套文件请写在 --with 之后，多份计划请用 audit；文件名含空格时请加双引号。
  en: "check takes one plan, and was also given {files}. Put companion papers after --with, use audit for several plans, and put a name with spaces in double quotes."

# compare
title: {zh: 版本比较, en: Comparison of versions}
versions: {zh: "{plan}（{old} → {new}）", en: "{plan} ({old} → {new})"}
changed-facts: {zh: "{count} 项内容有变动，{same} 项未变。", en: "Facts changed: {count}; unchanged: {same}."}
changed:
  zh: "{count} 项内容有变动，{same} 项未变；正文另有 {figures} 处数字变动。"
  en: "Facts changed: {count}; unchanged: {same}. Other figures changed in the text: {figures}."
unchanged: {zh: "比较了 {same} 项内容和正文中的数字，未发现变动（不比较措辞）。", en: "No change in {same} facts, or in the text's figures. Wording is not compared."}
turnover:
  zh: 问题新增 {came} 项，消除 {went} 项，仍有 {stayed} 项（含待补充）。
  en: "Findings, with unknowns: {came} new, {went} gone, {stayed} still open."
facts: {zh: 变动的内容, en: Changed facts}
figures: {zh: 正文中其他变动的数字, en: Other changed figures}
unmatched: {zh: 只见于一个版本、含有其他数字的段落, en: Passages with figures that only one version has}
some-unmatched: {zh: "另有 {count} 处含数字的段落只见于一个版本。", en: "Passages with figures that only one version has: {count}."}
version: {zh: 版本, en: Version}
words: {zh: 原文, en: Words}
quoted: {zh: 变动及原文, en: Changes with their words}
fact: {zh: 项目, en: Fact}
old: {zh: 原版本, en: Old}
new: {zh: 新版本, en: New}
old-place: {zh: 原位置, en: Old place}
new-place: {zh: 新位置, en: New place}
old-words: {zh: 原版本原文, en: Old words}
new-words: {zh: 新版本原文, en: New words}
unstated: {zh: （未见）, en: (not found)}
other-company:
  zh: 两份文件的证券代码不同，请确认是否选错了文件。
  en: The two files have different stock codes. Are they the right ones?
one-sided:
  zh: “未见”表示该版本没有写，或写法未能读取，请对照原文。
  en: “Not found” means that the version does not say it, or says it in a way that was not read. See its text.
came: {zh: 新出现的问题, en: New findings}
went: {zh: 已消除的问题, en: Findings that are gone}
stayed: {zh: 仍然存在的违规和提示, en: Breaches and warnings that remain}
status: {zh: 结论, en: Status}
rule: {zh: 规则, en: Rule}
subject: {zh: 对象, en: Subject}
finding: {zh: 说明, en: Finding}
place: {zh: 位置, en: Place}
