year-not-over:
  zh: "{year} 年尚未结束，上年末持股按现有记录推算；年末前如有变动，额度随之改变。"
  en: "{year} is not over, so its closing holding is projected from the records. Any change before its end moves the quota."
