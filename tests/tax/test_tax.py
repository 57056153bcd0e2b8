import json
from datetime import date
from decimal import Decimal as D

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.builders import grant, plan_files
from tests.register.making import DELIVER, END, SETTLE
from tests.register.making import files as register_files
from vestgate import InputError, income_tax
from vestgate.inputs.files import MemoryFiles
from vestgate.law.provision import law
from vestgate.tax.rates import band_of, deferrable_until

FREE = {"company_condition": False, "individual_condition": False, "date": "2025-06-16"}
SETTLED = {"date": "2026-06-16", "kind": "settle", "tranche": 1}


def deliver(day, **keys):
    return {"date": day, "kind": "deliver", "tranche": 1, **keys}


def run(register, roster="姓名,获授数量\n张甲,100000\n", company=None, first=None, as_of=date(2026, 12, 21), **asked):
    first = FREE | {"instrument": "option", "shares": None, "price": "4.50"} | (first or {})
    keys = {"announced": "2025-05-20", "approved": "2025-06-10", "register": register}
    company = {"actions": []} | (company or {})
    return income_tax("plan.yaml", files=plan_files(company, first, roster=roster, **keys), as_of=as_of, **asked)


def faults(result):
    return [(found.rule, found.status.value) for found in result.findings if found.is_open]


def test_a_years_exercises_are_added_up():
    """The figures of a published exam answer."""
    exercises = [
        deliver("2026-07-01", person="张甲", shares=30000, close="12"),
        deliver("2026-11-02", person="张甲", shares=20000, close="10.50"),
    ]
    result = run([SETTLED, *exercises])
    assert [(one.income, one.year_income, one.tax) for one in result.deliveries] == [
        (225_000, 225_000, 28_080),
        (120_000, 345_000, 26_250),
    ]
    assert (result.tax, result.people[0].tax, faults(result)) == (54_330, 54_330, [])
    assert result.deliveries[0].deferrable_until == date(2029, 7, 1)


def test_a_new_year_starts_from_nothing():
    register = [
        SETTLED,
        *(deliver(day, person="张甲", shares=4000, close="13.50") for day in ("2026-12-31", "2027-01-04")),
    ]
    for year in (2026, 2027):
        assert run(register, as_of=date(2027, 3, 1), year=year).tax == 1080


TYPE1 = {"instrument": "type1", "price": "1", "registered": "2025-06-16"}
TYPE1["tranches"] = [{"from": 12, "to": 24, "ratio": "60%"}, {"from": 24, "to": 36, "ratio": "40%"}]
FIFTY, REGISTERED = "姓名,获授数量\n张甲,50000\n", {"closes": [{"date": "2025-06-16", "close": "4"}]}


def test_type_one_takes_the_mean_of_two_closes_and_ignores_dividends():
    company = REGISTERED | {"actions": [{"date": "2026-05-20", "cash": "0.20"}]}
    result = run([SETTLED, deliver("2026-07-01", close="7")], FIFTY, company, TYPE1)
    assert (result.income, faults(result)) == (135_000, [])


def test_a_bonus_issue_does_not_swell_the_income_and_is_flagged():
    company = REGISTERED | {"actions": [{"date": "2026-05-20", "bonus": "1"}]}
    result = run([SETTLED, deliver("2026-07-01", close="3.50")], FIFTY, company, TYPE1)
    assert (result.deliveries[0].shares, result.income) == (60_000, 135_000)
    assert faults(result) == [("taxable-income", "warning")]


@pytest.mark.parametrize("first", [TYPE1, TYPE1 | {"registered": None}, {"price": None}])
def test_a_missing_fact_gives_no_figure(first):
    result = run([SETTLED, deliver("2026-07-01", close="7")], FIFTY, None, first)
    assert (result.tax, faults(result)) == (None, [("taxable-income", "unknown")])


def test_type_one_says_why_it_wants_an_earlier_close():
    (finding,) = run([SETTLED, deliver("2026-07-01", close="7")], FIFTY, None, TYPE1).findings
    assert "登记日（2025-06-16）的收盘价" in finding.message.render()


def test_an_earlier_lot_without_its_close_leaves_the_later_tax_unknown():
    register = [SETTLED, deliver("2026-07-01", person="张甲", shares=100), deliver("2026-07-02", close="12")]
    assert [(one.income is None, one.tax) for one in run(register).deliveries] == [(True, None), (False, None)]


def test_two_closes_for_one_day_are_not_chosen_between():
    company = {"closes": [{"date": "2026-07-01", "close": "12.10"}]}
    result = run([SETTLED, deliver("2026-07-01", close="12")], company=company)
    assert result.tax is None
    assert "12.10" in str(result.findings[0].message)


def test_type_two_is_taxed_as_an_option_and_says_that_is_unconfirmed():
    result = run([SETTLED, deliver("2026-07-01", close="5.50")], first={"instrument": "type2"})
    assert (result.income, result.findings[0].evidence.value) == (50_000, "U")


def test_a_loss_is_no_income():
    assert run([SETTLED, deliver("2026-07-01", close="4")]).tax == 0


@pytest.mark.parametrize(("day", "known"), [("2027-12-31", True), ("2028-01-04", False)])
def test_separate_taxation_ends_with_2027(day, known):
    register = [{**SETTLED, "date": "2027-06-16", "tranche": 2}, deliver(day, tranche=2, close="5.50")]
    result = run(register, as_of=date.fromisoformat(day))
    assert (result.income, result.tax is not None) == (50_000, known)
    assert (("income-tax", "unknown") in faults(result)) is not known


def test_a_delivery_can_be_tried_before_it_is_recorded():
    result = run([SETTLED], on=date(2026, 12, 22), close=D("5.50"))
    assert [(one.recorded, one.shares, one.tax) for one in result.deliveries] == [(False, 50_000, 2480)]
    with pytest.raises(InputError, match="--on"):
        run([SETTLED], close=D(5))


def test_no_register_is_not_no_tax():
    result = run(None)
    assert (result.tax, faults(result)) == (None, [("taxable-income", "unknown")])


def test_a_group_is_not_one_taxpayer_and_a_foreigner_is_pointed_out():
    roster = "姓名,国籍,获授数量\nJohn Doe,美国,2000\n核心骨干（10人）,,20000\n"
    result = run([SETTLED, deliver("2026-07-01", close="5.50")], roster)
    assert [one.tax for one in result.people] == [30, None]
    assert sorted(status for _, status in faults(result)) == ["unknown", "warning"]


def two_plans(first_row, second_row, path="company.yaml", **asked):
    texts = {
        "company.yaml": "board: chinext\nactions: []\nplans: [a.yaml, b.yaml]\ncloses: 股价.csv",
        "股价.csv": "交易日期,收盘\n2026/7/1,11",
    }
    for name, row in (("a", first_row), ("b", second_row)):
        own = grant(**FREE, instrument="option", shares=72000, roster=[row | {"获授数量": 72000}])
        register = [SETTLED, deliver("2026-07-01")]
        texts[f"{name}.yaml"] = json.dumps(
            {"company": "company.yaml", "name": name, "grants": [own], "register": register}
        )
    files = MemoryFiles({name: text.encode() for name, text in texts.items()})
    return income_tax(path, files=files, as_of=date(2026, 12, 21), **asked)


@pytest.mark.parametrize("path", ["company.yaml", "b.yaml"])
def test_one_persons_plans_are_added_up_from_either_file(path):
    result = two_plans({"姓名": "张甲"}, {"姓名": "張 甲"}, path)
    assert ([one.tax for one in result.people], faults(result)) == ([4680], [])


def test_namesakes_are_taxed_apart_with_a_warning_unless_numbers_decide():
    doubtful = two_plans({"姓名": "张甲", "职务": "工程师"}, {"姓名": "张甲", "职务": "销售经理"})
    assert (doubtful.tax, faults(doubtful)) == (2160, [("income-tax", "warning")])
    numbered = two_plans({"姓名": "张甲", "工号": "A1"}, {"姓名": "张甲", "工号": "A2"}, person="A2")
    assert (numbered.tax, faults(numbered)) == (1080, [])


@pytest.mark.parametrize(
    ("top", "rate", "deduction"),
    [
        (36_000, 10, 2520),
        (144_000, 20, 16920),
        (300_000, 25, 31920),
        (420_000, 30, 52920),
        (660_000, 35, 85920),
        (960_000, 45, 181920),
    ],
)
def test_each_band_begins_a_fen_above_the_last(top, rate, deduction):
    rule = law("income-tax", date(2026, 1, 1), None)
    assert band_of(rule, top + D("0.01"))[1:] == (pytest.approx(rate / 100), deduction)
    assert band_of(rule, D(top)).above < top


@pytest.mark.parametrize(
    ("day", "leaves", "last"),
    [
        (date(2022, 12, 30), None, None),
        (date(2023, 1, 3), None, date(2026, 1, 3)),
        (date(2027, 12, 31), date(2028, 5, 5), date(2028, 5, 5)),
        (date(2028, 1, 4), None, None),
    ],
)
def test_the_deferral(day, leaves, last):
    assert deferrable_until(day, leaves) == last


@given(st.lists(st.integers(1, 10_000), min_size=1, max_size=5), st.integers(451, 9000))
def test_the_years_tax_does_not_depend_on_how_it_is_split(parts, fen):
    close = str(D(fen) / 100)
    split = [deliver(f"2026-07-{6 + at:02}", person="张甲", shares=part, close=close) for at, part in enumerate(parts)]
    whole = deliver("2026-07-06", person="张甲", shares=sum(parts), close=close)
    assert run([SETTLED, *split]).tax == run([SETTLED, whole]).tax >= 0


GRADED = {"individual_condition": None, "individual": {"grades": {"A": "100%"}}}


@pytest.mark.parametrize(
    ("register", "first"),
    [
        ([deliver("2026-07-01", close="12")], None),
        ([SETTLED, deliver("2026-07-01", close="12", shares=50001)], None),
        ([SETTLED, deliver("2026-07-01", close="12")], GRADED),
    ],
)
def test_a_delivery_that_could_not_be_counted_leaves_no_total(register, first):
    result = run(register, first=first)
    assert (result.tax, result.income) == (None, None)
    assert ("taxable-income", "unknown") in faults(result)


def test_a_delivery_to_everyone_has_no_total_while_a_result_is_missing():
    given = register_files(SETTLE, f"{DELIVER}, close: 20", marks="姓名,考核评级\n王一,A\n")
    result = income_tax("plan.yaml", files=given, as_of=END)
    assert ([one.tax for one in result.people], result.tax) == ([1480], None)


def test_later_deliveries_and_unlisted_actions_are_pointed_out():
    register = [SETTLED, deliver("2026-07-01", close="12")]
    early = run(register, as_of=date(2026, 6, 30))
    assert (early.tax, faults(early)) == (0, [("taxable-income", "warning")])
    assert faults(run(register, company={"actions": None})) == [("adjustment", "unknown")]


def test_a_trial_needs_something_earned_a_trading_day_and_a_price():
    nothing = run([], on=date(2026, 7, 1), close=D(12))
    assert (nothing.tax, faults(nothing)) == (None, [("taxable-income", "unknown")])
    assert faults(run([SETTLED], on=date(2026, 7, 4), close=D(12))) == [("taxable-income", "warning")]
    with pytest.raises(InputError):
        run([SETTLED], on=date(2026, 7, 1), close=D(0))


@pytest.mark.parametrize(("plans", "tax"), [("", None), ("plans: []", 0)])
def test_a_company_that_lists_no_plans(plans, tax):
    assert income_tax("c.yaml", files=MemoryFiles({"c.yaml": f"board: chinext\n{plans}".encode()})).tax == tax
