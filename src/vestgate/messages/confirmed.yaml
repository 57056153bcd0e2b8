dated: {zh: "{date} 已确认：{reason}", en: "Confirmed on {date}: {reason}"}
undated: {zh: "已确认：{reason}", en: "Confirmed: {reason}"}
breach: {zh: "违规不能通过确认消除，对“{rule}”的确认（{reason}）对该项违规无效", en: "A breach cannot be confirmed, so the confirmation of “{rule}” ({reason}) does not cover it"}
lapsed: {zh: "对“{rule}”的确认（{reason}）已失效：所依据的数据有变化，请重新确认", en: "The confirmation of “{rule}” ({reason}) has lapsed, as its figures have changed. Confirm it again"}
unused: {zh: "对“{rule}”的确认（{reason}）没有对应的提示或待补充事项，未予使用", en: "The confirmation of “{rule}” ({reason}) matches no warning or open question, and was not used"}
action: {zh: 确认此项, en: Confirm}
reason: {zh: 确认理由（将写入董事会材料）, en: "The reason, which goes into the board's memo"}
each: {zh: 已另行核实的，可逐项确认, en: Confirm those that were settled another way}
