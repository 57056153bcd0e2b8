from fractions import Fraction as F

import pytest

from tests.vesting.making import shares, statuses, vested
from vestgate.model.problems import InputError

ONE = "姓名,职务,业务单元,获授数量\n王一,核心员工,华东,10000\n"
LINEAR = {"linear": {"floor": "70%", "trigger": "80%"}}
BY_CATEGORY = {"linear": {"floor": "70%", "triggers": {"销售": "last-year", "其他": "80%"}}}
SCORE = {"weights": {"业绩": "70%", "态度": "30%"}, "bonus_cap": 5, "bands": {60: "80%", 90: "100%"}}


def rated(scheme, header, *rows):
    result = vested(roster=ONE, marks="\n".join([header, *rows]), grant={"individual": scheme})
    return result.people[0].individual_ratio, *statuses(result, "individual-condition")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("799,1000,", (0, "pass")),
        ("800,1000,", (F(7, 10), "pass")),
        ("950,1000,", (F(37, 40), "pass")),
        ("1000,1000,", (1, "pass")),
        ("5000,1000,", (1, "pass")),
        ("600,1000,200", (F(17, 20), "pass")),
        ("1000,1000,1000", (1, "warning")),
        ("1099,1000,1100", (0, "warning")),
        ("1100,1000,1100", (1, "warning")),
        (",1000,", (None, "unknown")),
        ("-50,-100,", (None, "unknown")),
    ],
)
def test_linear(cells, expected):
    assert rated(LINEAR, "姓名,完成额,目标值,触发值", f"王一,{cells}") == expected


@pytest.mark.parametrize(
    ("cells", "ratio"), [("销售,900", F(7, 10)), ("其他,900", F(17, 20)), ("销售,", None), (",900", None)]
)
def test_the_category_picks_the_trigger(cells, ratio):
    assert rated(BY_CATEGORY, "姓名,完成额,目标值,考核类别,上年完成额", f"王一,900,1000,{cells}")[0] == ratio


def test_units_in_headers_are_honoured():
    assert rated(LINEAR, "姓名,完成额（万元）,目标值（元）", "王一,0.09,1000")[0] == F(17, 20)
    with pytest.raises(InputError, match="C1"):
        rated(LINEAR, "姓名,完成额（万元）,目标值", "王一,0.09,1000")


def test_a_unit_rates_its_people_unless_they_have_their_own_result():
    header, unit = "姓名,业务单元,完成额,目标值", ",华东,900,1000"
    assert rated(LINEAR, header, unit)[0] == F(17, 20)
    assert rated(LINEAR, header, unit, "王一,,,")[0] == F(17, 20)
    assert rated(LINEAR, header, unit, "王一,,1000,1000")[0] == 1
    assert rated(LINEAR, header, unit, "王一,,,1000")[0] is None


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("60,60,,", (F(4, 5), "pass")),
        ("59.5,59.5,,", (0, "pass")),
        ("89.9,90,,", (F(4, 5), "pass")),
        ("85,85,5,", (1, "pass")),
        ("84,84,6,", (F(4, 5), "warning")),
        ("62,62,,3", (0, "pass")),
        ("62,62,,-3", (0, "pass")),
        ("600,60,,", (1, "warning")),
        ("90,,,", (None, "unknown")),
    ],
)
def test_score(cells, expected):
    assert rated({"score": SCORE}, "姓名,业绩（70%）,态度得分,加分,减分", f"王一,{cells}") == expected


def test_thirds_reach_the_band_exactly():
    scheme = {"score": {"weights": dict.fromkeys("甲乙丙", "1/3"), "bands": {60: "100%"}}}
    assert [rated(scheme, "姓名,甲,乙,丙", f"王一,58,61,{last}")[0] for last in (61, 60.99)] == [1, 0]


def test_a_band_may_pay_the_score_itself():
    scheme = {"score": {"bands": {60: "score", 90: "100%"}}}
    assert [rated(scheme, "姓名,考核得分", f"王一,{score}")[0] for score in (59, 75, 90)] == [0, F(3, 4), 1]


def test_weights_must_add_up():
    with pytest.raises(InputError, match=r"第\d+行.*90%"):
        rated({"score": SCORE | {"weights": {"业绩": "70%", "态度": "20%"}}}, "姓名,业绩,态度", "王一,1,1")


def test_a_unit_factor_multiplies():
    scheme, header = {"direct": True, "unit_factor": True}, "姓名,业务单元,个人层面比例,业务单元系数"
    assert rated(scheme, header, "王一,,80%,", ",华东,,90%") == (F(18, 25), "pass")
    assert rated(scheme, header, "王一,,80%,50%", ",华东,,90%") == (F(2, 5), "pass")
    assert rated(scheme, header, "王一,,80%,") == (None, "unknown")
    assert rated(scheme, header, "王一,,0%,") == (0, "pass")


def test_a_missing_assessment_is_unknown_for_that_person_alone():
    result = vested(marks="姓名,考核评级\n王一,A\n")
    assert shares(result) == [(4000, 4000, 0), (1200, None, None)]
    assert statuses(result, "individual-condition", "李二") == ["unknown"]
    assert (result.totals.vested, result.totals.payment, result.announcement) == (None, None, None)


def test_a_zero_settles_what_is_otherwise_unknown():
    missed = vested(marks=None, company={"results": {2023: {"revenue": 1000}, 2024: {"revenue": 1}}})
    assert shares(missed) == [(4000, 0, 4000), (1200, 0, 1200)]
    failed = vested(marks="姓名,考核评级\n王一,A\n李二,C\n", company={"results": None})
    assert shares(failed) == [(4000, None, None), (1200, 0, 1200)]


def test_no_scheme_is_unknown_unless_the_plan_has_none():
    assert statuses(vested(grant={"individual": None}), "individual-condition") == ["unknown"]
    assert vested(marks=None, grant={"individual": None, "individual_condition": False}).totals.vested == 5200


def test_a_group_row_cannot_be_assessed():
    result = vested(
        roster="姓名,职务,获授数量\n王一,董事,1000\n核心员工（20人）,,9000\n", marks="姓名,考核评级\n王一,A\n"
    )
    assert shares(result) == [(400, 400, 0), (3600, None, None)]


PAIRED = {"A（优秀）": "100%", "B（合格）": "80%", "C（合格）": "60%", "D（不合格）": "0%"}
LETTERS = {"A": "100%", "B+": "90%", "B": "80%"}


@pytest.mark.parametrize(
    ("grades", "cell", "percent"),
    [
        *((PAIRED, cell, 100) for cell in ("a", "优秀", "A (优秀)", "优秀（A）")),
        (PAIRED, "C(合格)", 60),
        (PAIRED, "不合格", 0),
        (LETTERS, "B（良好）", 80),
        *((PAIRED, cell, None) for cell in ("合格", "A（不合格）", "A（良好）")),
        *((LETTERS, cell, None) for cell in ("A（待定）", "A（B）", "B-")),
    ],
)
def test_a_grade_answers_to_either_of_its_names_while_only_one_can_be_meant(grades, cell, percent):
    if percent is None:
        with pytest.raises(InputError, match=r"marks\.csv"):
            rated({"grades": grades}, "姓名,考核评级", f"王一,{cell}")
    else:
        assert rated({"grades": grades}, "姓名,考核评级", f"王一,{cell}") == (F(percent, 100), "pass")
