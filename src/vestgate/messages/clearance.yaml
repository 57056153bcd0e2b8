year-not-over:
  zh: "{year} 年尚未结束，上年末持股按现有记录推算；年末前如有变动，额度随之改变。"
  en: "{year} is not over, so its closing holding is projected from the records. Any change before its end moves the quota."
relatives-shares:
  zh: 亲属卖出不占用本人的额度。亲属自己的持股数量和限售情况未作核对。
  en: A relative's sale uses none of the insider's quota. What the relative holds, and what of it is locked, was not checked.
