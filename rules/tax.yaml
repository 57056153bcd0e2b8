taxable-income:
  title: {zh: 应纳税所得额, en: Taxable income}
  summary:
    zh: 股票期权按行权日收盘价与行权价格之差计算；第一类限制性股票按登记日与解除限售日收盘价的平均数，减去实际出资计算。第二类限制性股票比照期权，此点未见正式文件。
    en: >-
      An option gives the day's close less its price. Type I gives the mean of the closes on registration and on
      unlocking, less what was paid. Type II is taken as an option, for which no official text was found.
  citations:
    - {from: 2009-08-24, cite: [tax-35, tax-461], evidence: F}
  facts:
    company.closes: {zh: 收盘价, en: the closing prices}
    plan.register: {zh: 台账, en: the register}
  messages:
    spread: {zh: "（{close} − {price}）× {shares:,}", en: "({close} − {price}) × {shares:,}"}
    mean: {zh: "[（{first} + {close}）÷ 2 − {price}] × {shares:,}", en: "[({first} + {close}) ÷ 2 − {price}] × {shares:,}"}
    mean-scaled:
      zh: "[（{first} ÷ {factor} + {close}）÷ 2 − {price} ÷ {factor}] × {shares:,}"
      en: "[({first} ÷ {factor} + {close}) ÷ 2 − {price} ÷ {factor}] × {shares:,}"
    no-close:
      zh: "缺少 {day} 的收盘价。请填在公司资料的“收盘价”中。"
      en: "The close on {day} is missing. Enter it under the company's `closes`."
    no-first-close:
      zh: "第一类限制性股票计税还要用到登记日（{day}）的收盘价。请填在公司资料的“收盘价”中。"
      en: "Type I is also taxed on the close on its registration day, {day}. Enter it under the company's `closes`."
    two-closes:
      zh: "{day} 的收盘价有 {prices} 几种写法。请改为一致。"
      en: "The close on {day} is given as {prices}. Make them agree."
    no-register:
      zh: 本计划没有台账，无从知道已归属、行权或解除限售的数量。请先把考核结算记入台账。
      en: The plan has no register, so its deliveries are not known. Record the settlement first.
    skipped:
      zh: "{day} 的办理记录未能计入，全年税额因此无法合计。请先更正台账。"
      en: "The delivery of {day} could not be counted, so the year has no total. Mend the register first."
    later:
      zh: "台账中还有本年度 {until} 之后的办理记录，未计入。"
      en: "The register has deliveries later in the year than {until}, which are not counted."
    nothing-earned:
      zh: "{day} 没有条件已成就、在可办理期间内而尚未办理的权益，无从测算。请先把考核结算记入台账，或核对日期。"
      en: "On {day} nothing is earned, undelivered and within its window. Record the settlement first, or check the day."
    closed:
      zh: "{day} 休市，当日不能办理，也没有收盘价。请核对日期。"
      en: "The market is shut on {day}, which has no delivery and no close. Check the day."
    group:
      zh: "{name}是合并列示的一组人，个人所得税须按人计算。请提供逐人的名单。"
      en: "{name} stands for several people, and tax is worked out for each. Give a list that names them."
    type2:
      zh: 第二类限制性股票按期权的公式计算，此点未见正式文件，有的税务机关按第一类的公式征收。请向主管税务机关确认。
      en: Type II is worked out as an option. No official text says so, and a tax office may use the type I formula. Ask yours.
    scaled:
      zh: 登记后有过送转股、配股或缩股，登记日收盘价已按同一比例除权。文件对此没有规定，请向主管税务机关确认。
      en: The close on registration is scaled for the share issues since. The texts are silent on this, so ask the tax office.
    foreign:
      zh: "{name}的国籍为{nationality}，此处按居民个人计算。非居民个人适用另一种算法，请核实其纳税身份。"
      en: "{name}, of {nationality}, is taxed here as a resident. A non-resident is taxed otherwise, so check their status."

income-tax:
  title: {zh: 股权激励个人所得税, en: Income tax on awards}
  summary:
    zh: 居民个人一个年度内的股权激励所得合并后单独计税，不减除费用，适用综合所得年度税率表；本次应扣缴的是累计税额减去此前各次的税额。该办法执行至 2027 年底。
    en: >-
      A resident's incentive income in a calendar year is added up and taxed apart, with no allowance, at the yearly
      rates. Each delivery bears the tax on the sum, less that on the earlier ones. This ends with 2027.
  citations:
    - {from: 2019-01-01, cite: [tax-164, income-tax-law], evidence: F}
    - {from: 2023-08-18, cite: [tax-2023-25, income-tax-law], evidence: T}
  limits:
    bands: [{value: "0 36000 144000 300000 420000 660000 960000", evidence: F}]
    rates: [{value: "3% 10% 20% 25% 30% 35% 45%", evidence: F}]
    until: [{value: 2027-12-31}]
  messages:
    worked: {zh: "{count} 笔已算出应扣缴税额，合计 {tax:,} 元。", en: "Deliveries worked out: {count}, with {tax:,} yuan to withhold."}
    expired:
      zh: "单独计税的办法执行至 {until}，此后的规定尚未收录，只算出应纳税所得额。"
      en: "Separate taxation runs to {until}, and no later rule is encoded. Only the income is given."
    namesake:
      zh: "几份名单上都有{name}，无法断定是否同一人，此处分开计税；如为同一人，全年应扣缴 {tax:,} 元，而非 {apart:,} 元。请在名单中加上工号。"
      en: >-
        {name} is on several lists and may be one person, whose tax for the year would be {tax:,} yuan and not
        {apart:,}. Add staff numbers to the lists.

tax-deferral:
  title: {zh: 延期纳税, en: Deferring the tax}
  summary:
    zh: 经向主管税务机关备案，可自行权、解禁之日起 36 个月内缴纳；其间离职的，应在离职前缴清。适用于 2024 至 2027 年发生的，以及 2023 年发生而尚未缴清的。
    en: >-
      Once filed with the tax office, the tax may be paid within 36 months, and must be paid before leaving. This covers
      deliveries from 2024 to 2027, and those of 2023 still unpaid.
  citations:
    - {from: 2023-01-01, cite: [tax-2024-2], evidence: T}
  limits:
    months: [{value: 36}]
    until: [{value: 2027-12-31}]
  messages: {}
