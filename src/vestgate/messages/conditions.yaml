one-of:
  zh: "此处须填写且只能填写以下一项：{keys}。"
  en: "Give exactly one of: {keys}."
needs:
  zh: "填写了 {key}，还须填写 {other}。"
  en: "{key} needs {other} beside it."
no-base:
  zh: "{key} 比较的是金额本身，不能与基期同时填写；考核增长率请用 growth。"
  en: "{key} tests the amount itself and takes no base. For a growth rate, use growth."
repeated:
  zh: "{key} 中有重复项。"
  en: "{key} lists an item twice."
compound:
  zh: "复合增长率须有且只有一个基期（base），且不能与 years 同时填写。"
  en: "Compound growth needs exactly one base year, and no years."
exclusive:
  zh: "exclusive（不含本数）只能用于单一的增长率或金额目标，不能与触发值、分档同时填写。"
  en: "exclusive goes with one plain target, and not with a trigger or steps."
sum-of-rates:
  zh: "sum_of_rates（增长率累加）须与 years 和基期同时填写，且不能与 average、of_base 同时填写。"
  en: "sum_of_rates needs years and a base, and neither average nor of_base."
floor:
  zh: "payout: linear 与 floor（恰好达到触发值时的比例）须同时填写。"
  en: "payout: linear and floor (the ratio at the trigger) go together."
trigger-above-target:
  zh: "触发值须低于目标值。增长率请带百分号，如 12%。"
  en: "The trigger must be below the target. Write a growth rate with its sign, as in 12%."
weights:
  zh: "各项权重（{weights}）合计为 {total}，应为 100%。"
  en: "The weights ({weights}) add up to {total}, not 100%."
stray-weight:
  zh: "其中 {count} 项填写了 weight；权重只能用于 weighted 之下。"
  en: "{count} of these have a weight, which counts only under weighted."
bands-fall:
  zh: "较高一档的比例低于较低一档。每一档请写成“该档下限: 比例”。"
  en: "A higher band pays less than a lower one. Write each band as “lowest value: ratio”."
unread:
  zh: "第{numbers}期的公司层面业绩考核未能完整读取，未写入计划：“{words}”。请对照原文，在“分期安排”中补填这几期的“公司层面考核”。"
  en: "The company condition of tranche {numbers} was not fully understood, so it is left out: “{words}”. Enter it as `condition` in the plan file."
differs:
  zh: "{year}年{metric}的考核目标在此处写作 {stated}，与业绩考核条款不一致。请核对两处并统一。"
  en: "The {year} target for {metric} is {stated} here, which differs from the plan's terms. Make the two agree."
no-interest:
  zh: "丧失激励对象资格的，回购价格不得高于授予价格（《上市公司股权激励管理办法》第26条），不能加算利息。"
  en: "Shares of a disqualified person are bought back at no more than the grant price (Measures art. 26), so without interest."

revenue: {zh: "营业收入", en: "revenue"}
net_profit: {zh: "净利润", en: "net profit"}
recurring_profit: {zh: "扣非净利润", en: "recurring profit"}
share_based_expense: {zh: "股份支付费用", en: "share-based expense"}
roe: {zh: "净资产收益率", en: "return on equity"}
cash_dividends: {zh: "现金分红", en: "cash dividends"}
added-back: {zh: "{metric}（加回{items}）", en: "{metric} before {items}"}
in-year: {zh: "{years}年{metric}", en: "{years} {metric}"}
summed: {zh: "{years}年累计{metric}", en: "{metric} summed over {years}"}
averaged: {zh: "{years}年平均{metric}", en: "{metric} averaged over {years}"}
growth: {zh: "{measure}较{base}增长率", en: "growth of {measure} over {base}"}
compound-growth: {zh: "{measure}较{base}复合增长率", en: "compound growth of {measure} over {base}"}
of-base: {zh: "{measure}占{base}的比例", en: "{measure} as a share of {base}"}
above: {zh: "高于 {level:,}", en: "above {level:,}"}
banded: {zh: "总得分{bands}", en: "the score pays {bands}"}
itself: {zh: "该得分", en: "the score itself"}
rates-summed: {zh: "{years}年{metric}各年较{base}增长率之和", en: "growth of {metric} over {base}, summed over {years}"}
base-year: {zh: "{years}年", en: "{years}"}
base-mean: {zh: "{years}年均值", en: "the mean of {years}"}
base-amount: {zh: "基数", en: "the base"}
at-least: {zh: "不低于 {level:,}", en: "at least {level:,}"}
at-most: {zh: "不高于 {level:,}", en: "at most {level:,}"}
peer: {zh: "不低于{name}（{level:,}）", en: "at least {name} ({level:,})"}
step: {zh: "达到 {level:,} 为 {ratio}", en: "{ratio} from {level:,}"}
triggered:
  zh: "目标值 {target:,}，触发值 {trigger:,}（两者之间：{payout}）"
  en: "target {target:,}, trigger {trigger:,} (between them: {payout})"
rising: {zh: "自 {floor} 线性增至 100%", en: "rising from {floor} to 100%"}
any: {zh: "满足任一项（取最高）", en: "any of (the highest)"}
all: {zh: "须全部满足（取最低）", en: "all of (the lowest)"}
weighted: {zh: "按权重加总", en: "weighted sum"}
with-weight: {zh: "{test}，权重 {weight}", en: "{test}, weight {weight}"}
outcome: {zh: "{test}为 {measured:,}，要求{required}", en: "{test} is {measured:,}; required: {required}"}
lacks-result:
  zh: "缺少{figure}"
  en: "{figure} is missing"
lacks-year:
  zh: "未填写本期的考核年度（year）"
  en: "the tranche has no assessment year (year)"
bad-base:
  zh: "{metric}的基数为 {base:,}，不是正数，增长率没有意义；请按计划的约定改用金额（amount）或另填基数（base_amount）"
  en: "the base of {metric} is {base:,}, so growth has no meaning; test an amount, or give the plan's base_amount"
late-base:
  zh: "基期 {base} 年不早于考核年度 {year} 年，请核对"
  en: "the base year {base} is not before the year assessed, {year}"
