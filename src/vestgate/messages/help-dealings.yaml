about:
  zh: 董事、高级管理人员和大股东的可转让额度和股份变动核查。给出额度台账，并逐笔核查窗口期、减持比例、禁售期、短线交易、预披露和报告期限。
  en: Work out how much each director, officer and large holder may transfer, and review what they traded in a year. The review covers blackouts, caps, bans, short swings, notices and reports.
year: {zh: 核查的年度，默认为今年。, en: "The year to audit; this year by default."}
person:
  zh: 只看这一个人，并列出其全年可以买入、卖出的日期（可导出 .ics）。
  en: Only this person, with a calendar of the year for their purchases and sales, which can be saved as .ics.
method:
  zh: 交易方式：集中竞价（默认）、大宗交易、协议转让、归属、行权等。
  en: "How the trade is made: auction (the default), block, agreement, exercise and so on."
buy:
  zh: 董事、高级管理人员或大股东能否在某日买入。给出全部原因和下一个可交易日。
  en: May a director, officer or large holder buy on a day? Gives every reason, and the next day that works.
sell:
  zh: 董事、高级管理人员或大股东能否在某日卖出。给出全部原因、最多可卖出的股数和下一个可交易日。
  en: May a director, officer or large holder sell on a day? Gives every reason, the most shares and the next day that works.
trader: {zh: 董事、高级管理人员或大股东的姓名。, en: "The name of the director, officer or large holder."}
shares: {zh: 数量，如 20000 或 2万；可转债写 5000张。不填则回答能否交易。, en: "How many shares. Without it, whether any may be traded."}
relation:
  zh: 由亲属交易时填写：配偶、父母、子女或兄弟姐妹。
  en: "For a relative's trade: spouse, parent, child or sibling."
security:
  zh: 证券类别：股票（默认）或可转债。
  en: "What is traded: share (the default) or convertible, counted in bonds."
price: {zh: 卖出价格（元）。承诺了最低减持价格时需要。, en: "The price of the sale, which matters where a lowest price was promised."}
