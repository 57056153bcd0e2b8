trade-blackout:
  title: {zh: 窗口期买卖, en: Dealing in a blackout}
  summary:
    zh: 董事、高级管理人员在任期间不得在窗口期内买卖本公司股票，归属和行权同样受限。配偶的买卖、可转债的买卖、司法强制执行和限制性股票授予登记给出提示。公司章程可以规定更长的窗口期。
    en: A director or officer in office may not buy, sell, vest or exercise in a blackout. A spouse's trade, a trade in convertible bonds, a court sale and a restricted stock grant give a warning. The articles may set longer blackouts.
  citations:
    - {from: 2007-04-05, cite: [holding-rules 13], evidence: F}
    - {from: 2022-01-05, cite: [holding-rules 12], evidence: T}
    - {from: 2024-05-24, cite: [holding-rules 13], evidence: T}
  messages:
    inside:
      zh: "{trade}处于{causes:;}。应避开窗口期。"
      en: "The {trade} falls in a barred period. {causes:;}. Deal outside it."
    spouse:
      zh: "{trade}处于{causes:;}。现行规定只约束本人，但深交所旧规则和不少公司的制度也约束配偶，请核对公司制度。"
      en: "The {trade} falls in a barred period. {causes:;}. The rule binds only the insider, but Shenzhen's old rules and many companies' own bind spouses too; check the company's."
    bond:
      zh: "{trade}处于{causes:;}。条文只写了股票，可转债是否同样受限尚无定论，建议避开。"
      en: "The {trade} falls in a barred period. {causes:;}. The text names only shares, and whether it covers convertible bonds is unsettled; deal outside it."
    indirect:
      zh: "{trade}处于{causes:;}。该变动不是本人在市场上的买卖，请核对实际的授予日或执行依据。"
      en: "The {trade} falls in a barred period. {causes:;}. It is not the insider's own dealing on the market; check the actual grant date or the court's order."
    possible:
      zh: "{trade}可能处于窗口期：{causes:;}。"
      en: "The {trade} may fall in a blackout: {causes:;}."
    clear:
      zh: "{year} 年没有受限人员在窗口期内的买卖（所列股份变动 {count:,} 笔）。"
      en: "No trade of {year} is barred by a blackout ({count:,} on record)."

annual-cap:
  title: {zh: 每年转让比例, en: Annual transfer cap}
  summary:
    zh: 就任时确定的任期内及届满后 6 个月内，每年转让不得超过上年末持股的 25%（向下取整）；持股不超过 1,000 股的可全部转让。年内新增的无限售股份当年可转让 25%，限售股份计入次年基数，送转股同比例增加剩余额度，额度不结转。司法强制执行、继承和依法分割财产不占额度。公司章程可以规定更低的比例。
    en: >-
      The yearly quota is 25% of last year's closing holding, rounded down, and applies until 6 months past the end of
      the appointed term. Someone with no more than 1,000 shares may sell them all. Unrestricted shares acquired in the
      year raise the quota by 25% of their number; restricted shares only enter the next year's base. The unused quota
      grows with a bonus issue and expires with the year. Court sales, inheritance and division of property use none of
      it. The articles may set a lower cap.
  citations:
    - {from: 2007-04-05, cite: [company-law 142, holding-rules 5 6 7], evidence: F}
    - {from: 2014-03-01, cite: [company-law 141, holding-rules 5 6 7], evidence: T}
    - {from: 2022-01-05, cite: [company-law 141, holding-rules 5 6 7 8], evidence: T}
    - {from: 2024-05-24, cite: [company-law 141, holding-rules 5 6 7], evidence: T}
    - {from: 2024-05-24, boards: [szse-main, chinext], cite: [company-law 141, holding-rules 5 6 7, szse-guideline-18 10], evidence: T}
    - {from: 2024-05-24, boards: [sse-main, star], cite: [company-law 141, holding-rules 5 6 7, sse-guideline-15 15], evidence: T}
    - {from: 2024-07-01, cite: [company-law 160, holding-rules 5 6 7], evidence: T}
    - {from: 2024-07-01, boards: [sse-main, star], cite: [company-law 160, holding-rules 5 6 7, sse-guideline-15 15], evidence: T}
    - {from: 2024-07-01, boards: [szse-main, chinext], cite: [company-law 160, holding-rules 5 6 7, szse-guideline-18 10], evidence: T}
  limits:
    cap: [{value: 25%}]
    small-holding: [{value: 1000}]
    months-after-term: [{value: 6}]
    registrar-rounding: [{value: down}, {boards: [szse-main, chinext], value: half-up, evidence: F}]
  messages:
    over:
      zh: "{trade}为 {used:,} 股，而当时 {year} 年剩余可转让额度为 {limit:,} 股（{basis}），超出 {excess:,} 股。该笔最多可卖出 {limit:,} 股。"
      en: "The {trade} is of {used:,} shares with {limit:,} left of the {year} quota ({basis}): {excess:,} too many. At most {limit:,} may be sold."
    used-up:
      zh: "{year} 年已没有可转让额度（{basis}）。"
      en: "Nothing is left of the {year} quota ({basis})."
    rounding:
      zh: "{trade}为 {used:,} 股，比向下取整的剩余额度 {limit:,} 股多 {excess:,} 股。中国结算深圳分公司据称按四舍五入计算额度；稳妥起见以 {limit:,} 股为限。"
      en: "The {trade} is of {used:,} shares, {excess:,} over the {limit:,} left when the quota is rounded down. Reportedly the Shenzhen registrar rounds to the nearest share, but only {limit:,} is safe."
    last-day:
      zh: "{trade}为 {used:,} 股，超过剩余额度 {limit:,} 股。当天是任期届满后限制期的最后一天，是否仍受限有两种算法，建议避开当天。"
      en: "The {trade} is of {used:,} shares with {limit:,} left. It is the last day on which the cap may still bind after the term, which is disputed. Avoid that day."
    term-unknown:
      zh: "{trade}为 {used:,} 股，超过剩余额度 {limit:,} 股。缺少{facts}，无法判断当时是否仍受比例限制。"
      en: "The {trade} is of {used:,} shares with {limit:,} left. Without {facts} it cannot be told whether the cap still binds."
    basis: {zh: "上年末持股 {base:,} 股，比例 {cap}", en: "{cap} of a closing holding of {base:,}"}
    basis-articles: {zh: "上年末持股 {base:,} 股，公司章程规定的比例 {cap}", en: "the articles' {cap} of a closing holding of {base:,}"}
    no-base:
      zh: "缺少 {year} 年末的持股数量，无法计算次年的可转让额度。请填写该日或更早某日的持股数量和持股日期。"
      en: "The quota cannot be worked out without the holding at the end of {year}. Give a holding and its date, on or before that day."
    before-office:
      zh: "{count:,} 笔股份变动早于任期起始日 {start}，未按董事、高级管理人员的限制核查。如属连任，请为上一任期另加一行。"
      en: "{count:,} trades precede the term that began on {start} and were not held to an insider's limits. For someone re-elected, add a row for the earlier term."
    released:
      zh: "比例限制已于 {until} 届满，此后的转让不占额度。"
      en: "The cap ended on {until}; later transfers use no quota."
    clear:
      zh: "{year} 年各人的转让均未超过可转让额度。"
      en: "Everyone's transfers in {year} are within their quota."

leaver-ban:
  title: {zh: 离任后禁售, en: Ban after leaving}
  summary:
    zh: 离任后 6 个月内不得转让所持本公司股份。期间的最后一天有两种算法，给出提示。窗口期、短线交易和减持预披露的义务自离任后终止。
    en: >-
      Someone who leaves office must keep their shares for the next 6 months, whose last day is disputed. A leaver is no
      longer subject to blackouts, the short-swing rule or sale notices.
  citations: &ban-citations
    - {from: 2007-04-05, cite: [company-law 142, holding-rules 4], evidence: F}
    - {from: 2014-03-01, cite: [company-law 141, holding-rules 4], evidence: T}
    - {from: 2024-07-01, cite: [company-law 160, holding-rules 4], evidence: T}
  limits:
    months: [{value: 6}]
  messages:
    inside:
      zh: "{trade}在 {start} 离任后的 {months} 个月内，禁售期至 {until}。"
      en: "The {trade} is within {months} months of leaving on {start}. The ban lasts through {until}."
    last-day:
      zh: "{trade}恰在 {start} 离任后 {months} 个月的最后一天，是否仍在禁售期内有两种算法，建议避开当天。"
      en: "The {trade} is on the disputed last day of the {months} months after leaving on {start}. Avoid that day."
    term-over:
      zh: "任期已于 {start} 届满，但未填离任日期或新的任期。如已离任，{trade}在 {months} 个月的禁售期内。"
      en: "The term ended on {start}, and neither a leaving date nor a new term is given. If the person left, the {trade} is within the {months}-month ban."
    clear:
      zh: "{year} 年没有离任后禁售期内的转让。"
      en: "Nobody transferred shares in {year} during the ban after leaving."

listing-ban:
  title: {zh: 上市后禁售, en: Ban after listing}
  summary:
    zh: 公司股票上市交易之日起一年内不得转让。期间的最后一天有两种算法，给出提示。
    en: >-
      Insiders must keep their shares through the company's first listed year, whose last day is disputed.
  citations: *ban-citations
  limits:
    months: [{value: 12}]
  messages:
    inside:
      zh: "{trade}在 {start} 上市后的 {months} 个月内，禁售期至 {until}。"
      en: "The {trade} is within {months} months of the listing on {start}. The ban lasts through {until}."
    last-day:
      zh: "{trade}恰在 {start} 上市后 {months} 个月的最后一天，是否仍在禁售期内有两种算法，建议避开当天。"
      en: "The {trade} is on the disputed last day of the {months} months after the listing on {start}. Avoid that day."
    clear:
      zh: "{year} 年没有上市后一年内的转让。"
      en: "Nobody transferred shares in {year} within a year of the listing."

other-ban:
  title: {zh: 其他禁售期间, en: Other bans}
  summary:
    zh: 锁定承诺、受让后的限售等期间不得转让。这些期间由使用者在 bans 中填写，首尾两日均计入，离任后同样适用。承诺了最低减持价格的，只禁止低于该价格的卖出；该价格随此后的派息、送转股和配股调整。
    en: >-
      Shares may also be frozen for other reasons, such as a promise not to sell or a buyer's lock-up. Enter each period
      under `bans`; both ends count, in office or not. A promised lowest price bars only sales under it, and follows later
      dividends and share issues.
  citations:
    - {from: 2007-04-05, cite: [holding-rules 4], evidence: F}
    - {from: 2022-01-05, cite: [holding-rules 4, undertakings-guideline 15], evidence: T}
    - {from: 2024-05-24, cite: [holding-rules 2, sale-measures 4, undertakings-guideline 15], evidence: T}
  messages:
    below:
      zh: "{trade}价格为 {price} 元，低于承诺的最低减持价格 {lowest} 元（{name}，自 {start} 起{basis}）。承诺期内只能以不低于 {lowest} 元的价格卖出。"
      en: "The {trade} is at {price}, under the promised lowest price of {lowest} ({name}, since {start}{basis}). While the promise runs, sell at {lowest} or more."
    no-price:
      zh: "{trade}没有价格，而承诺的最低减持价格为 {lowest} 元（{name}，自 {start} 起{basis}）。请给出价格。"
      en: "The {trade} has no price, and the promised lowest price is {lowest} ({name}, since {start}{basis}). Give the price."
    adjusted: {zh: "；由 {promised} 元除权除息调整而来", en: "; {promised} before dividends and share issues"}
    inside:
      zh: "{trade}在禁售期间内（{name}，{start} 至 {end}）。期满后方可转让。"
      en: "The {trade} falls in a ban ({name}, {start} to {end}). Shares may be transferred once it ends."
    running:
      zh: "{trade}在禁售期间内（{name}，自 {start} 起，尚未结束）。解除后方可转让。"
      en: "The {trade} falls in a ban ({name}, since {start} and still running). Shares may be transferred once it is lifted."
    none:
      zh: 未填写锁定承诺、最低减持价格承诺等其他禁售期间；如有，请在 bans 中填写。
      en: No other ban, such as a lock-up or a promised lowest price, is entered. Enter any under `bans`.
    clear:
      zh: "{year} 年没有所填禁售期间内的转让。"
      en: "Nobody transferred shares in {year} during a ban that was entered."

short-swing:
  title: {zh: 短线交易, en: Short swings}
  summary:
    zh: 买入后 6 个月内卖出，或卖出后 6 个月内买入，收益归公司所有；亏损同样违规。2020-03-01 起配偶、父母、子女的买卖合并计算，兄弟姐妹不计。2026-04-07 起股权激励的授予、登记、行权和司法强制执行豁免，此前行权视同买入。第二类限制性股票的归属是否豁免尚无定论，给出提示。本人持股 5% 以上的股东同样适用；仅与一致行动人合计达到 5% 的给出提示。2021-01-31 起可转债计入，与股票互为反向的给出提示。2024-05-24 起购回违规减持的股份不算买入，但价差应上缴公司。
    en: >-
      Buying and selling, in either order, no more than 6 months apart is a breach whether or not it made money, and any
      gain belongs to the company. Since 2020-03-01 the trades of a spouse, parent or child count as the insider's own,
      though a sibling's do not. An exercise was treated as buying until 2026-04-07, when it became exempt along with
      incentive grants, their registration and court sales. Type II vesting is unsettled and gives a warning. The rule
      also binds a holder of 5%; one who reaches it only with concert parties gets a warning. Convertible bonds count from
      2021-01-31, and a bond trade against a share trade is a warning. From 2024-05-24 buying back shares that were sold in
      breach is no purchase, though any price difference goes to the company.
  citations:
    - {from: 2006-01-01, cite: [securities-law 47], evidence: F}
    - {from: 2020-03-01, cite: [securities-law 44], evidence: T}
    - {from: 2026-04-07, cite: [securities-law 44, short-swing-rules], evidence: T}
  limits:
    months: [{value: 6}]
    family: [{value: self}, {from: 2020-03-01, value: self spouse parent child}]
    securities: [{value: share}, {from: 2021-01-31, value: share convertible, evidence: F}]
    bought-back: [{value: counts}, {from: 2024-05-24, value: exempt, evidence: F}]
    # How each method is treated; one that is not listed counts.
    exercise: [{value: counts, evidence: F}, {from: 2026-04-07, value: exempt, evidence: F}]
    restricted-grant: [{value: unsettled, evidence: F}, {from: 2026-04-07, value: exempt, evidence: F}]
    vesting: [{value: unsettled, evidence: U}]
    court: [{value: unsettled, evidence: U}, {from: 2026-04-07, value: exempt, evidence: F}]
    inheritance: [{value: exempt, evidence: U}]
    property-division: [{value: exempt, evidence: U}]
    purchase-before-office: [{value: unsettled, evidence: U}, {from: 2026-04-07, value: counts, evidence: F}]
  messages:
    pair:
      zh: "{person}：{second}距 {first}不足 {months} 个月，构成短线交易；该期间至 {until} 止。"
      en: "{person}: the {second} is within {months} months of the {first}, a short swing. The period runs through {until}."
    unsettled:
      zh: "{person}：{second}在 {first}后的 {months} 个月内。这类变动是否算作短线交易的买卖尚无定论，请先向交易所确认；该期间至 {until} 止。"
      en: "{person}: the {second} is within {months} months of the {first}. Whether such a change counts towards a short swing is unsettled; ask the exchange. The period runs through {until}."
    last-day:
      zh: "{person}：{second}恰在 {first}后 {months} 个月的最后一天，是否构成短线交易有两种算法，建议避开当天。"
      en: "{person}: the {second} is on the disputed last day of the {months} months after the {first}. Avoid that day."
    before-office:
      zh: "{person}：{second}距 {first}不足 {months} 个月，但前一笔发生时既不在任、本人持股也未达 5%，是否构成短线交易尚无定论；该期间至 {until} 止。"
      en: "{person}: the {second} is within {months} months of the {first}, made while neither in office nor a holder of 5%. Whether that is a short swing is unsettled. The period runs through {until}."
    term-over:
      zh: "{person}：{second}距 {first}不足 {months} 个月。任期已届满，但未填离任日期或新的任期；如仍在任，即构成短线交易。"
      en: "{person}: the {second} is within {months} months of the {first}. The term had ended, and neither a leaving date nor a new term is given; if still in office, it is a short swing."
    concert:
      zh: "{person}：{second}距 {first}不足 {months} 个月。记录未显示其本人持股达到 5%；仅因一致行动或控制关系成为大股东的，是否适用短线交易尚无定论。该期间至 {until} 止。"
      en: "{person}: the {second} is within {months} months of the {first}. The records do not show 5% in their own right, and whether a concert or control is enough is unsettled. The period runs through {until}."
    no-capital:
      zh: "{person}：{second}距 {first}不足 {months} 个月。缺少公司股本总额；如其持股达到 5%，即适用短线交易的规定。"
      en: "{person}: the {second} is within {months} months of the {first}. The share capital is missing; if they hold 5% of it, the short-swing rule binds them."
    mixed:
      zh: "{person}：{second}在 {first}后的 {months} 个月内。股票与可转债互为反向是否构成短线交易尚无定论，请先向交易所确认；该期间至 {until} 止。"
      en: "{person}: the {second} is within {months} months of the {first}. Whether shares and convertible bonds make a short swing together is unsettled; ask the exchange. The period runs through {until}."
    bought-back:
      zh: "{trade}中有 {shares:,} 股是购回违规减持的股份，不按短线交易处理；如有价差，应上缴公司。原减持仍属违规，已用的额度不恢复。"
      en: "{shares:,} shares of the {trade} were sold in breach, and buying them back is no short swing. Any price difference goes to the company. The sale stays a breach, and its quota is not restored."
    unit-share: {zh: 股, en: shares}
    unit-convertible: {zh: 张, en: bonds}
    later:
      zh: "{person}：记录中 {second}在{first}后的 {months} 个月内，将构成短线交易。"
      en: "{person}: the recorded {second} would come within {months} months of the {first}, a short swing."
    later-doubtful:
      zh: "{person}：记录中 {second}在{first}后的 {months} 个月内，是否构成短线交易尚不确定。"
      en: "{person}: the recorded {second} would come within {months} months of the {first}, which may be a short swing."
    gain:
      zh: "{pair}{start} 至 {end} 共买入 {bought:,} {unit}、卖出 {sold:,} {unit}，收益按均价法为 {gain_average:,} 元，按最高卖价配最低买价法为 {gain_highest_lowest:,} 元。{remedy}"
      en: "{pair} From {start} to {end}, {bought:,} {unit} were bought and {sold:,} sold. The gain is {gain_average:,} yuan by average prices and {gain_highest_lowest:,} by highest sales against lowest purchases. {remedy}"
    no-gain:
      zh: "{pair}{start} 至 {end} 共买入 {bought:,} {unit}、卖出 {sold:,} {unit}。{remedy}"
      en: "{pair} From {start} to {end}, {bought:,} {unit} were bought and {sold:,} sold. {remedy}"
    recover: {zh: 董事会应收回所得收益并披露；亏损同样违规。, en: "The board must recover any gain and disclose it; a loss is a breach all the same."}
    if-counted: {zh: 如被认定为短线交易，收益应归公司所有。, en: "If it is held to be a short swing, the gain belongs to the company."}
    other-year:
      zh: "本年的买卖与 {year} 年的反向交易相隔不足 {months} 个月，详见该年度的核查。{pair}"
      en: "A trade of this year pairs with one of {year} within {months} months; see that year's audit. {pair}"
    no-price:
      zh: "{trade}没有成交价格或成交金额，无法计算应收回的收益。"
      en: "The {trade} has neither a price nor an amount, so the gain cannot be worked out."
    clear:
      zh: "{year} 年没有短线交易（所列股份变动 {count:,} 笔）。"
      en: "No trade of {year} makes a short swing ({count:,} on record)."

sale-notice:
  title: {zh: 减持预披露, en: Notice of a sale}
  summary:
    zh: 以集中竞价（2024-05-24 起含大宗交易）减持，应在首次卖出的 15 个交易日前披露减持计划，数量再少也不例外。已披露的计划均自公告后第 16 个交易日开始，第 15 个交易日卖出给出提示。每次计划的区间不超过 3 个月（2024-05-24 前为 6 个月，控制人自 2023-09-26 起为 3 个月）。大股东同样适用，所持股份全部由集中竞价买入的除外。北交所以集中竞价减持、计划数量超过股份总数 1% 的，应提前 30 个交易日。
    en: >-
      Any auction sale, of whatever size, must be announced in a sale plan 15 trading days beforehand; block sales have
      needed the same since 2024-05-24. In practice companies wait until trading day 16, so selling on day 15 gives a
      warning. The longest selling period was cut from 6 months to 3 on 2024-05-24, and for controllers on 2023-09-26.
      Large holders are bound too, unless they bought all that they hold by auction. In Beijing an auction sale under a plan
      for more than 1% of the share capital needs 30 trading days.
  citations:
    - {from: 2017-05-27, cite: [sale-rules-2017 8], evidence: F}
    - {from: 2021-11-15, boards: [bse], cite: [bse-measures 20], evidence: T}
    - {from: 2024-05-24, cite: [holding-rules 9, sale-measures 9], evidence: T}
    - {from: 2024-05-24, boards: [szse-main, chinext], cite: [holding-rules 9, sale-measures 9, szse-guideline-18 11], evidence: T}
    - {from: 2024-05-24, boards: [sse-main, star], cite: [holding-rules 9, sale-measures 9, sse-guideline-15 10], evidence: T}
    - {from: 2024-05-24, boards: [bse], cite: [holding-rules 9, sale-measures 9, bse-measures 20], evidence: T}
  limits:
    methods: [{value: none}, {from: 2017-05-27, value: auction}, {from: 2024-05-24, value: auction block}]
    trading-days: [{value: 15}]
    months: [{value: 6}, {from: 2024-05-24, value: 3}]
    controller-months: [{value: 6}, {from: 2023-09-26, value: 3, evidence: F}]
    # A plan is large above this part of the share capital or, without that figure, perhaps above this many shares.
    large: [{value: 1%}]
    possibly-large: [{value: 200000}]
    large-trading-days: [{value: 15}, {from: 2021-11-15, boards: [bse], value: 30}]
  messages:
    no-capital:
      zh: "缺少公司股本总额。如计划数量超过股份总数的 1%，北交所要求更早披露，最早可于 {day} 卖出，{trade}早于该日。"
      en: "The share capital is missing. If the plan is for more than 1% of it, Beijing's longer notice runs until {day}, and the {trade} is too soon."
    no-plan:
      zh: "{trade}没有对应的减持计划。{remedy}"
      en: "No sale plan covers the {trade}. {remedy}"
    too-soon:
      zh: "{trade}距 {announced} 披露减持计划不足 {days} 个交易日。"
      en: "The {trade} is less than {days} trading days after the plan announced on {announced}."
    last-day:
      zh: "{trade}在 {announced} 披露减持计划后的第 {days} 个交易日，预披露期是否已满有两种算法。"
      en: "The {trade} is on trading day {days} after the plan announced on {announced}. Whether the notice has run is disputed."
    outside:
      zh: "{trade}不在已披露的减持区间（{start} 至 {end}）内。{remedy}"
      en: "The {trade} is outside the announced period, {start} to {end}. {remedy}"
    announce: {zh: "须提前 {days} 个交易日披露减持计划。", en: "A plan must be announced {days} trading days ahead."}
    announce-by: {zh: "在该日卖出，最迟须于 {day} 披露减持计划。", en: "A sale on that day needs a plan announced by {day}."}
    expired:
      zh: "{trade}已超出减持计划自 {start} 起最长 {months} 个月的区间（至 {latest}）。须另行披露减持计划。"
      en: "The {trade} is past the {months} months for which the plan starting on {start} may run, to {latest}. It needs a new plan."
    expiring:
      zh: "{trade}恰在减持计划自 {start} 起满 {months} 个月的对应日，是否仍在最长区间内有两种算法；{latest} 及之前没有争议。"
      en: "The {trade} is exactly {months} months after the plan's start on {start}. Whether the plan may still run is disputed; up to {latest} is safe."
    reported:
      zh: "{trade}晚于 {reported} 的减持结果公告。减持计划已实施完毕或提前终止的，须另行披露减持计划；所填如为进展公告，请删去该日期。"
      en: "The {trade} comes after the plan's outcome was reported on {reported}. A plan that is complete or was ended needs a successor. If that was a progress report, remove the date."
    too-long:
      zh: "减持区间 {start} 至 {end} 超过 {months} 个月。结束日期应不晚于 {latest}。"
      en: "The plan runs from {start} to {end}, more than {months} months. It should end by {latest}."
    day-long:
      zh: "减持区间 {start} 至 {end} 首尾都计入时比 {months} 个月多一天。结束日期不晚于 {latest} 则没有争议。"
      en: "With both ends counted, {start} to {end} is a day over {months} months. Ending by {latest} is safe."
    stranger:
      zh: "减持计划中的“{person}”不在董事、高级管理人员和大股东名单中，该计划未予核查。请核对姓名。"
      en: "The sale plan of “{person}”, who is not among the insiders, was not checked. Check the name."
    clear:
      zh: "{year} 年没有未按规定预披露的减持。"
      en: "No sale in {year} lacked the notice that it needed."

sale-plan-size:
  title: {zh: 减持计划数量, en: Size of a sale plan}
  summary:
    zh: 减持不得超过已披露的数量；披露后有送转股的，尚未减持的数量同比例调整。
    en: >-
      A sale plan's quantity is a ceiling. The unsold part grows with any bonus issue after the announcement.
  citations:
    - {from: 2017-05-27, cite: [sale-rules-2017 8], evidence: F}
    - {from: 2024-05-24, cite: [holding-rules 9, sale-measures 9], evidence: F}
  messages:
    over:
      zh: "{trade}为 {used:,} 股，而当时减持计划的剩余数量为 {limit:,} 股，超出 {excess:,} 股。超出部分须另行披露减持计划。"
      en: "The {trade} is of {used:,} shares with {limit:,} left in the sale plan: {excess:,} too many. Those need a new plan."
    used-up: {zh: 已披露的减持数量已用完，继续减持须另行披露减持计划。, en: The announced quantity is used up. A further sale needs a new plan.}
    clear:
      zh: "{year} 年没有超过已披露数量的减持。"
      en: "No sale in {year} went beyond an announced quantity."

trade-report:
  title: {zh: 股份变动报告, en: Reporting a trade}
  summary:
    zh: 董事、高级管理人员所持本公司股份发生变动的，应在 2 个交易日内报告并公告。任一笔交易填写了报告日期后，逐笔核查。
    en: A change in a director's or officer's own holding is reported and announced within 2 trading days. Every trade is checked once one of them has a `reported` date.
  lenient: true
  citations:
    - {from: 2007-04-05, cite: [holding-rules 11], evidence: F}
    - {from: 2022-01-05, cite: [holding-rules 11], evidence: T}
    - {from: 2024-05-24, cite: [holding-rules 12], evidence: T}
  limits:
    trading-days: [{value: 2}]
  facts:
    trade.reported: {zh: 股份变动的报告日期, en: the day on which the trade was reported}
  messages:
    due: {zh: "成交后 {days} 个交易日内，即 {day} 或之前", en: "within {days} trading days: by {day}"}
    late:
      zh: "{trade}应于 {due} 或之前报告并公告，实际为 {reported}。请向交易所说明迟报的原因。"
      en: "The {trade} was to be reported by {due}, and was on {reported}. Explain the delay to the exchange."
    undated:
      zh: "{trade}应于 {due} 或之前报告并公告，但未填报告日期。"
      en: "The {trade} is to be reported by {due}, and has no date for that."
    clear:
      zh: "{year} 年董事、高级管理人员的股份变动均已按时报告。"
      en: "Directors' and officers' trades of {year} were all reported in time."

sale-plan-report:
  title: {zh: 减持结果公告, en: "Reporting a sale plan's outcome"}
  summary:
    zh: 减持计划实施完毕后 2 个交易日内公告；区间届满仍未实施完毕或未实施的，在届满后 2 个交易日内公告。任一计划填写了结果公告日期后，逐个核查。
    en: The outcome is announced within 2 trading days of the sale that completes the plan, or else of its last day, even if nothing was sold. Every plan is checked once one of them has a `reported` date.
  lenient: true
  citations:
    - {from: 2017-05-27, cite: [sale-rules-2017 8], evidence: F}
    - {from: 2024-05-24, cite: [holding-rules 9, sale-measures 9], evidence: T}
  limits:
    trading-days: [{value: 2}]
  facts:
    sale_plan.reported: {zh: 减持结果的公告日期, en: "the day on which the sale plan's outcome was announced"}
  messages:
    ended: {zh: "减持区间于 {day} 届满", en: "The sale plan ran out on {day}"}
    completed: {zh: "减持计划于 {day} 实施完毕", en: "The sale plan was completed on {day}"}
    late:
      zh: "{event}，应于 {due} 或之前公告结果，实际为 {reported}。请向交易所说明迟报的原因。"
      en: "{event}. Its outcome was to be announced by {due}, and was on {reported}. Explain the delay to the exchange."
    undated:
      zh: "{event}，应于 {due} 或之前公告结果，但未填结果公告日期。"
      en: "{event}. Its outcome is to be announced by {due}, and has no date for that."
    clear:
      zh: "{year} 年没有逾期公告结果的减持计划。"
      en: "No sale plan that ended in {year} had its outcome announced late."

trade-record:
  title: {zh: 交易记录核对, en: The record of trades}
  summary:
    zh: 交易表列有变动后持股数的，与按期初持股、交易和送转股推算的当日结存核对；不一致说明记录有遗漏或错误，额度也随之不准。单个账户的余额只与该账户自身的记录核对。
    en: >-
      Where a table prints the holding after a trade, each day's closing balance is compared with the one that follows
      from the opening holding, the trades and the share issues. A difference means that a record is missing or wrong,
      and the quota with it. One account's balance is held only to that account's own trades.
  citations:
    - {cite: [arithmetic], evidence: A}
  messages:
    agrees: {zh: "所列 {count:,} 个交易日的变动后持股数均与推算一致。", en: "The printed holdings agree with ours on all {count:,} days."}
    differs:
      zh: "{day} 表中的变动后持股为 {stated:,} 股，按记录推算应为 {ours:,} 股，相差 {gap:,} 股，可转让额度可能因此不准。"
      en: "The table gives a holding of {stated:,} on {day} where the records give {ours:,}, a difference of {gap:,}, so the quota may be wrong."
    differs-mend:
      zh: 请核对期初持股，以及是否漏记了交易、归属或送转股。
      en: Check the opening holding, and whether a trade, a vesting or a bonus issue is missing.
    closed:
      zh: "{day} 不是交易日，当天不会有{method}。请核对日期。"
      en: "{day} is not a trading day, so there was no {method} on it. Check the date."
    method:
      zh: "{day} 的变动原因“{words}”看不出具体方式，暂按{method}处理，额度和短线交易的结论可能因此不同。"
      en: "“{words}” on {day} does not say how the shares moved. It is taken as {method}, and the quota and short swings may turn on that."
    method-mend:
      zh: "请改写为归属、行权、限制性股票授予、继承等具体方式，或在 trades 中注明其含义（methods）。"
      en: "Write the method itself, such as vesting, exercise or inheritance, or say what the words mean with `methods` under `trades`."
    stranger:
      zh: "不在董事、高级管理人员名单中，其 {count:,} 笔变动未予核查。请补入名单（已离任的填写离任日期）；如是亲属，请改填本人姓名并注明关系。"
      en: "Not among the insiders, so their {count:,} trades were not checked. Add them, with a leaving date if they have left; for a relative, give the insider's name and the relation."
