"""The verdict in words: what was found, at which stations, and what to do next."""

from __future__ import annotations

from typing import NamedTuple

from ..errors import name_list
from ..language import tr
from ..network import Network
from ..procedure.causes import suspect_name
from .findings import Finding, Kind, Outcome, Question, Verdict
from .observations import NAMED, Texts, mixed_texts


class Wording(NamedTuple):
    brief: str  # a few words, for a list or a station's ``reason``
    found: str
    next_step: str

    def __str__(self) -> str:
        return f"{self.found} {self.next_step}"


def headline(verdict: Verdict) -> str:
    return {
        Outcome.PASSED: tr("Passed: every test passed."),
        Outcome.RESERVED: tr("Passed with reservations. Read them before you sign."),
        Outcome.FAILED: tr(
            "Not passed. Do not rely on this result before the failures are settled."
        ),
        Outcome.UNTESTED: tr("Not tested: nothing here checks anything else."),
    }[verdict.outcome]


def question_text(question: Question) -> str:
    return {
        Question.OBSERVATIONS: tr("Do the observations agree with each other?"),
        Question.CONTROL: tr("Do they fit the control?"),
        Question.SPECIFICATION: tr("Do they meet the specification?"),
    }[question]


def answer_text(verdict: Verdict, question: Question) -> str:
    outcome, kinds = verdict.answer(question), {finding.kind for finding in verdict.findings}
    partly = question == Question.SPECIFICATION and Kind.UNTESTED_RULES in kinds
    if partly and outcome != Outcome.FAILED:
        return tr("Not tested in full; no rule failed.")
    return {
        Outcome.PASSED: tr("Yes."),
        Outcome.RESERVED: tr("Yes, with reservations."),
        Outcome.FAILED: tr("No."),
        Outcome.UNTESTED: tr("Not tested."),
    }[outcome]


def wording(finding: Finding, network: Network) -> Wording:
    """A finding's sentences, with the names that its verdict's network gives."""
    suspects = finding.suspects
    named = [suspect_name(network, each) for each in suspects[: NAMED + 1]]
    named += [""] * (len(suspects) - len(named))
    values = {
        "stations": name_list(network.stations.ids[finding.stations]),
        "count": len(finding.stations),
        "suspects": name_list(named, NAMED),
        "rows": len(suspects),
        "first": "".join(named[:1]),
        "others": name_list(named[1:], NAMED),
        **finding.figures,
    }
    texts = mixed_texts(_texts()) if network.is_mixed else _texts()
    return Wording(*(text.format(**values) for text in texts[finding.kind]))


def station_reasons(verdict: Verdict, count: int) -> list[str]:
    """For each station, in a few words, the gravest finding that doubts or released it; else ""."""
    reasons = [""] * count
    for finding in reversed(verdict.findings):
        released = finding.kind in (Kind.RELEASED, Kind.RELEASED_BEFORE)
        if verdict.network and (finding.in_doubt or released):
            brief = wording(finding, verdict.network).brief
            for station in finding.stations.tolist():
                reasons[station] = brief
    return reasons


def _texts() -> Texts:
    return {
        Kind.IMPOSSIBLE: (
            tr("Impossible height"),
            tr(
                "The heights run from {low:.0f} to {high:.0f} m, which is not on the ground: "
                "{stations}."
            ),
            tr(
                "Check that dx, dy and dz are geocentric and in that order, and the control's "
                "position and units."
            ),
        ),
        Kind.STEEP: (
            tr("Very steep baselines"),
            tr("Half the long baselines climb by {slope:.0f}° or more, such as {suspects}."),
            tr(
                "Unless the ground is that steep, check that dx, dy and dz are geocentric and in "
                "that order."
            ),
        ),
        Kind.SINGLE_LOOP: (
            tr("In a loop that does not close"),
            tr(
                "The only loop, through {stations}, misses by {size:.3f} m, and no side can be "
                "singled out: {suspects}."
            ),
            tr(
                "Check their antenna heights and processing, or observe them again. If such errors "
                "are usual for this work, give the error model (A_H to B_V)."
            ),
        ),
        Kind.TOO_MANY: (
            tr("Outliers remain"),
            tr("The limit of {limit} removals was reached, and these still fail: {suspects}."),
            tr(
                "Look for a common cause, such as one day, receiver or unit. Raise MAX_SHARE only "
                "if the data are known to be poor."
            ),
        ),
        Kind.ABSORBED: (
            tr("Errors too large for GNSS"),
            tr(
                "The estimated errors are far above the usual ones, and have probably absorbed a "
                "blunder. The worst baselines are {suspects}."
            ),
            tr(
                "Check or observe these again. If such errors are usual for this work, give the "
                "error model (A_H to B_V)."
            ),
        ),
        Kind.RIVALS: (
            tr("Observations contradict each other by {size:.3f} m"),
            tr(
                "In doubt by {size:.3f} m: {stations}. {first} was switched off, but the data "
                "cannot tell it from {others}."
            ),
            tr(
                "Look up their marks and antenna heights in the field sheets, or observe again. "
                "Then switch off the wrong one, or name the right ones in KEEP_BASELINES."
            ),
        ),
        Kind.CHOSEN_RIVAL: (
            tr("Rests on your choice between observations {size:.3f} m apart"),
            tr(
                "By your choice {first} was switched off and {others} kept. The other choice would "
                "move {stations} by up to {size:.3f} m."
            ),
            tr("Record why, or observe again."),
        ),
        Kind.HARMLESS_RIVALS: (
            tr("Another removal would fit as well"),
            tr(
                "Other removals would fit the baselines as well as these: {suspects}. The control "
                "decides between them, or no station would move beyond its accuracy."
            ),
            tr("The reason field names the others; look them up if you need the cause."),
        ),
        Kind.OUTVOTED: (
            tr("Observations contradict each other by {size:.3f} m"),
            tr(
                "In doubt by {size:.3f} m: {stations}. {rows} baselines that agree with each other "
                "were removed, and {stayed} stayed; each set may be one occupation. Removed: "
                "{suspects}."
            ),
            tr(
                "Look up the mark and antenna heights in the field sheets, or give the sessions. "
                "Then switch off the wrong baselines, or name the right ones in KEEP_BASELINES."
            ),
        ),
        Kind.KEPT_OUTLIERS: (
            tr("Beside an outlier that was kept"),
            tr("These fail the test, and distort the result because you kept them: {suspects}."),
            tr("Take them out of KEEP_BASELINES, or observe them again."),
        ),
        Kind.OUTLIERS: (
            tr("Flagged as outliers"),
            tr("Baselines flagged as outliers: {rows}. Worst first: {suspects}."),
            tr(
                "Check the worst, or use “Run the whole procedure”, which tells bad baselines from "
                "bad control."
            ),
        ),
        Kind.NOISY: (
            tr("Residuals too large"),
            tr(
                "The chi-square test failed: variance factor {factor:.3f}, above {high:.3f}, with "
                "{dof} degrees of freedom. The worst baselines are {suspects}."
            ),
            tr(
                "Look for outliers, optimistic covariances or bad control: the whole procedure "
                "with the automatic error model does all three."
            ),
        ),
        Kind.QUIET: (
            tr("Residuals too small"),
            tr(
                "The chi-square test failed: variance factor {factor:.3f}, below {low:.3f}, with "
                "{dof} degrees of freedom."
            ),
            tr(
                "The baselines agree better than their covariances claim. Check whether they were "
                "derived from each other, or use the automatic error model."
            ),
        ),
        Kind.CLOSURES: (
            tr("Closures over the tolerance"),
            tr(
                "Among the baselines in use, {failed} of {total} loops and repeats exceed the "
                "closure tolerance. Most involved: {suspects}."
            ),
            tr(
                "Observe these again if the tolerance binds you; otherwise set that of your own "
                "specification (TOLERANCE_MM, TOLERANCE_PPM)."
            ),
        ),
        Kind.UNCHECKED: (
            tr("Not checked by a second occupation"),
            tr(
                "Stations that a wrong mark, antenna height or baseline would move unseen: {count} "
                "({stations})."
            ),
            tr("Occupy them, or the station that they hang on, again in another session."),
        ),
        Kind.DUPLICATES: (
            tr("Duplicates count twice"),
            tr("Duplicates of other rows count twice, so the errors are too small: {suspects}."),
            tr("Switch them off, or use “Run the whole procedure”, which does."),
        ),
        Kind.SHARED_SESSIONS: (
            tr("Sessions taken as independent"),
            tr(
                "{rows} baselines share a session and a station with another, but count as "
                "independent, so the errors may be too small at {stations}."
            ),
            tr(
                "Use the automatic error model, which allows for occupations, or give CORRELATIONS."
            ),
        ),
        Kind.NO_SESSIONS: (
            tr("Independence assumed"),
            tr(
                "Baselines without a session count as independent, but these look as if several "
                "receivers ran together, so the errors may be too small at {stations}."
            ),
            tr("Add a column session, or the dates or times of the baselines."),
        ),
        Kind.MOST_CONTROL: (
            tr("Half the control or more fails"),
            tr("{count} of {total} control stations fail, too many to trust the rest: {stations}."),
            tr(
                "Check the control's frame, epoch and kind of height. If it is just less precise, "
                "give its sigmas, or raise CONTROL_SIGMA_H and CONTROL_SIGMA_V."
            ),
        ),
        Kind.RIVAL_CONTROL: (
            tr("The control falls into two groups"),
            tr(
                "The released control stations agree with each other, so they could be the right "
                "ones: {stations} ({count} of {total})."
            ),
            tr(
                "Look up the source, frame and date of each group. Then hold only one, or name it "
                "in KEEP_CONTROL."
            ),
        ),
        Kind.HELD_SUSPECT: (
            tr("Control in conflict"),
            tr(
                "These control stations disagree, and there is too little control to tell which is "
                "wrong: {stations}."
            ),
            tr(
                "Check their coordinates, marks and antenna heights, and tie in more control; or "
                "name the one that you trust in KEEP_CONTROL."
            ),
        ),
        Kind.KEPT_CONTROL: (
            tr("Held, although it fails"),
            tr(
                "These fail against the other control, and distort the result because you kept "
                "them: {stations}."
            ),
            tr("Take them out of KEEP_CONTROL, or give them their real sigmas."),
        ),
        Kind.CHOSEN_CONTROL: (
            tr("Held by your choice"),
            tr("The control disagrees, and the result rests on your choice of {stations}."),
            tr("Record why, or tie in more control."),
        ),
        Kind.RELEASED: (
            tr("Suspect control, released"),
            tr("Control that misses the rest by up to {size:.3f} m was released: {stations}."),
            tr(
                "Check its published coordinates, its mark and its antenna heights, and tell its "
                "keeper."
            ),
        ),
        Kind.RELEASED_BEFORE: (
            tr("Control released earlier"),
            tr("Published control that is not held, or not wholly, in this run: {stations}."),
            tr(
                "You or an earlier run released it, and the report says why. To hold it where it "
                "was published, undo that decision or set its fixed column."
            ),
        ),
        Kind.STRAINED: (
            tr("Control less precise than assumed"),
            tr(
                "As a whole, the control that is held misses by {ratio:.1f} times its allowed "
                "uncertainty. Worst first: {stations}."
            ),
            tr(
                "Give its real sigmas, so that they reach the accuracies; or estimate rotation and "
                "scale."
            ),
        ),
        Kind.LITTLE_CONTROL: (
            tr("Little control"),
            tr(
                "Control stations held: {count} ({stations}). It takes at least three to check the "
                "position, orientation and scale of a network."
            ),
            tr("Tie in more control."),
        ),
        Kind.WEIGHTED_CONTROL: (
            tr("Weighted control fails"),
            tr("Weighted control that fails the tau test: {stations}."),
            tr("Check its coordinates and sigmas, or make it free."),
        ),
        Kind.UNTRANSFORMED: (
            tr("Other frame or epoch"),
            tr(
                "The observations were not brought to one frame and epoch with the datum. That "
                "would change them by up to {change:.1f} mm, and move stations by up to "
                "{shift:.1f} mm, which matters at this accuracy."
            ),
            tr("Turn on TRANSFORM in the whole procedure, or run “Transform baselines” first."),
        ),
        Kind.TOLERANCE: (
            tr("Outside the tolerances"),
            tr("Stations outside the tolerances: {count} ({stations})."),
            tr("Observe them longer or more often, or tie them to nearer control."),
        ),
        Kind.RULE: (
            tr("Beyond a limit of the specification"),
            tr(
                "{rule}: {failed} of {total} beyond the limit, the worst with {value} against "
                "{limit}. Stations, worst first: {stations}."
            ),
            tr("Observe these again, or agree a lower class or an exception with the client."),
        ),
        Kind.UNTESTED_RULES: (
            tr("Specification not tested in full"),
            tr("{name} cannot be said to be met, because these rules were not tested: {rules}."),
            tr("The report says why. Check them yourself."),
        ),
    }
