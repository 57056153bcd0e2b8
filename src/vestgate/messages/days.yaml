weekend: {zh: 周末休市, en: Weekend}
make-up-weekend: {zh: 调休上班的周末，仍然休市, en: "A make-up working weekend, on which the market stays shut"}
closure: {zh: 临时休市（据公司文件）, en: A market closure from the company file}
holiday-exchange: {zh: 节假日休市, en: Market holiday}
holiday-state-council:
  zh: 节假日（据国务院放假安排，交易所休市安排尚未收录）
  en: Holiday under the State Council's notice; the exchanges' own schedule is not in yet
holiday-forecast:
  zh: 预计为节假日（放假安排尚未公布）
  en: Forecast to be a holiday; the year's holidays are not published yet
possible-holiday:
  zh: 可能调休放假（放假安排尚未公布）
  en: May become a holiday; the year's holidays are not published yet
missing: {zh: "缺少{facts}", en: "Not known without {facts}"}
target-missed:
  zh: "按已填的业绩，第{number}期的公司层面考核未达标，本期没有可办理的权益"
  en: "On the results given, tranche {number} misses its company target, so nothing is left of it"
