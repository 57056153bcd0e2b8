about:
  zh: "测算公允价值和各年度的股份支付费用。授予日可以是假设的日期。"
  en: "Work out the fair value and each year's expense. The grant date may be an assumed one."
actual: {zh: "按台账在各年末修正（离职、考核、取消），并列出计算过程。", en: "True it up at each year end from the register, with the working."}
granted: {zh: 假设的首次授予日。不改动文件。, en: "An assumed date for the first grant. No file is changed."}
