using Inseq.Core;

namespace Inseq.Claims;

// The warnings. Each says how the text was read, and what to write instead or how to say that it is meant.
internal sealed partial class Diagnostics
{
    public void ReadAsAction(Place place, string name, Sort sort, string action) =>
        Warn(
            WarningKind.NameAsAction,
            place,
            $"{name} is {sort}, but an action is needed here, so this is the action {action}; {QuoteIfMeant(action)}"
        );

    public void BuiltInAsPrefix(NameSyntax name, Sort sort)
    {
        string apply = sort == Sort.Thread ? "" : $"write {name.Text}(…) to apply it, or ";
        Warn(
            WarningKind.NameAsAction,
            name.Place,
            $"{name.Text} is {sort}, but before this o it is the action {name.Text}; {apply}{QuoteIfMeant(name.Text)}"
        );
    }

    public void TakenForAction(NameSyntax name, string function) =>
        Warn(
            WarningKind.NameAsAction,
            name.Place,
            $"{name.Text} has no value here, so it is read as an action, although {function} needs none; "
                + QuoteIfMeant(name.Text)
        );

    public void NameInLiteral(Place place, string name, Sort sort, string action)
    {
        string mend = "use it outside the braces, as with ++ or post";
        if (sort == Sort.Action)
            mend = $"write ${{{name}}}{action[name.Length..]} for its value";
        else if (name is "S" or "D")
            mend = "code ends in S at ! and in D at an abort";
        else if (sort == Sort.Code)
            mend = $"write ${{{name}}} in its place to splice it in";
        Warn(
            WarningKind.NameAsAction,
            place,
            $"{name} is defined as {sort}, but here it is read as the action {action}; "
                + $"{mend}, or {QuoteIfMeant(action)}"
        );
    }

    public void SpliceInQuotes(Place place) =>
        WarnUnlessAllowed(
            WarningKind.Notation,
            place,
            "text in quotes has no splices, so ${…} is part of the action's name; leave out the quotes"
        );

    public void SameName(ClaimSyntax claim, ClaimSyntax earlier) =>
        WarnUnlessAllowed(
            WarningKind.SameName,
            claim.Place,
            $"the claim on line {earlier.Place.Location.Line} has the same name, {ActionName.Quote(claim.Name)}"
        );

    public void ActionAbsent(Place place, string action, string hint) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"the model never mentions the action {ActionName.Spell(action)}{hint}"
        );

    public void ChannelAbsent(Place place, string channel, string hint) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"the model never mentions the channel {ActionName.Spell(channel)}, so the service is never asked{hint}"
        );

    public void RequestHidden(Place place, string action, string channel) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"use hides the requests on the channel {ActionName.Spell(channel)}, "
                + $"so {ActionName.Spell(action)} is never seen; ask about an action next to it, "
                + "or put the service on interleave(P), in which requests are steps"
        );

    public void RequestStrays(Place place, string action, string meant) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"{ActionName.Spell(action)} is not on this channel, so the service never gets it{Wording.Offer(meant)}"
        );

    public void MethodMissing(UnservedRequest request, string hint) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            request.Place,
            $"the request {ActionName.Spell(request.Action)} is always D, since the service has no such method{hint}"
        );

    public void NoRegisters(Place place) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            "use_registers finds no free channel that is asked only get, set:T and set:F"
        );

    public void RegisterNeverSet(Place place, string channel) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"no process does {ActionName.Spell(channel + ".set:T")}, so that register is always false"
        );

    public void ChannelUnserved(Place place, AskedChannel channel)
    {
        string advice = "put registers on the system with use_registers";
        if (!Array.Exists(channel.Methods, AskedChannel.IsOfRegister))
            advice = "put one on the system with use";
        else if (Array.Find(channel.Methods, method => !AskedChannel.IsOfRegister(method)) is { } other)
            advice = $"a register has no method {other}, so use_registers leaves this channel out";
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"no service answers on the channel {ActionName.Spell(channel.Name)}, so any reply may come; {advice}"
        );
    }

    public void OwnServices(Place place, string channel) =>
        WarnUnlessAllowed(
            WarningKind.Absence,
            place,
            $"several processes each have a service of their own on the channel {ActionName.Spell(channel)}, so they "
                + "share nothing there; to share one, put it on the system, as in use(interleave(P, Q), c, service)"
        );

    public void OnlyFirstState(Place formula) =>
        WarnUnlessAllowed(
            WarningKind.Vacuity,
            formula,
            "this formula has no temporal operator, so it is asked of the first state alone; "
                + "to ask it of all, write AG (…) or ltl(G (…))"
        );

    public void SettledByService(Place comparison) =>
        WarnUnlessAllowed(
            WarningKind.Vacuity,
            comparison,
            "the service alone settles this comparison, whatever the processes do; a request that no clause allows "
                + "makes its process D, which AG not aborted rules out"
        );

    public void NoCase(Place place) =>
        WarnUnlessAllowed(WarningKind.Vacuity, place, "this never has a case, so it says nothing about the model");

    public void Vacuous(Place implication) =>
        WarnUnlessAllowed(
            WarningKind.Vacuity,
            implication,
            "this holds vacuously: its premise never holds where it would matter, so any conclusion would do"
        );

    public void VacuousInSamples(Place implication) =>
        WarnUnlessAllowed(
            WarningKind.Vacuity,
            implication,
            "this holds vacuously: no sample meets its premise; take more samples, or a domain that fits it better"
        );

    private static string QuoteIfMeant(string action) => $"write {ActionName.Quote(action)} if that is meant";

    /// <summary>For what cannot be written in another way, and so has to be allowed if it is meant.</summary>
    private void WarnUnlessAllowed(WarningKind kind, Place place, string cause) =>
        Warn(kind, place, $"{cause} (if it is meant, write: claim \"…\" allow {kind.Word}: …)");

    private void Warn(WarningKind kind, Place place, string cause) =>
        Add(new Diagnostic(Severity.Warning, place.Location, cause) { Kind = kind });
}
