from audit.samples import FAILING, result_of

import calcreport
from calcreport.progress import unobserved
from calcreport.web.workers.tasks import Upload, verification


def test_the_answer_on_a_genuine_report_of_a_failing_member_is_no_approval():
    upload = Upload("trave.pdf", calcreport.render(result_of(FAILING)), {})
    answer = verification(upload, (), "it", unobserved)
    assert (answer["passed"], answer["caveats"]) == (True, ["members_fail"])
    assert answer["summary"].endswith("ma alcuni elementi NON SONO VERIFICATI.")
