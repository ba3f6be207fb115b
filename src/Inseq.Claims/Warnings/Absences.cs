using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Warns of the actions, channels and methods that a claim asks for in vain.</summary>
/// <remarks>
/// That an action cannot be reached is what a safety claim is meant to show, so it gets no warning. Only a name that
/// the model does not so much as mention does. A name that is computed, as in <c>does(b${i}.get)</c>, may be missing
/// for some values, and gets a warning only if it is missing for all.
/// </remarks>
internal sealed class Absences(Reach reach, ActionLog log, Diagnostics diagnostics)
{
    private const int MostNamesShown = 6;

    private Mentions OfClaim => field ??= new Mentions(reach, log);

    public void Report()
    {
        IEnumerable<Question> unmet = log.Questions.Where(question => !log.WasMet(question));
        foreach (Place place in unmet.Where(question => question is not Question.Mapped).Select(PlaceOf).Distinct())
            ReportAt(place);
        foreach (Question.Mapped mapped in unmet.OfType<Question.Mapped>())
            ReportSlip(mapped);
        new StrayRequests(log, diagnostics).Report();
        foreach (UnservedRequest request in log.Unserved)
            diagnostics.MethodMissing(request, Hint(request.Method, request.Methods.Names, "its methods are"));
    }

    private static Place PlaceOf(Question question) => question.Place;

    /// <summary>The nearest name, or else a list of the names that there are.</summary>
    private static string Hint(string name, IReadOnlyCollection<string> names, string introduction)
    {
        string suggestion = Wording.Suggest(name, names);
        if (suggestion != "" || names.Count == 0)
            return suggestion;

        IEnumerable<string> nearestFirst = names.OrderByDescending(other => other.AsSpan().CommonPrefixLength(name));
        string shown = string.Join(", ", nearestFirst.Take(MostNamesShown).Select(ActionName.Spell));
        if (names.Count > MostNamesShown)
            shown += ", …";
        return $"; {introduction} {shown}";
    }

    private static string HintForAction(string name, Mentions mentions) =>
        name switch
        {
            "D" or "deadlock" => "; for D, the formula is deadlock, without does",
            "S" or "terminated" or "Terminate" => "; for S, the formula is terminated, without does",
            _ => Hint(name, mentions.Actions, "its actions are"),
        };

    private static IEnumerable<string> ChannelOf(string action)
    {
        int dot = action.IndexOf('.', StringComparison.Ordinal);
        return dot > 0 ? [action[..dot]] : [];
    }

    private static Question.Channel? HidingChannel(Question question, Mentions mentions)
    {
        if (question is not Question.Action || !mentions.Include(question))
            return null;
        return mentions.UsedChannels.FirstOrDefault(channel => !channel.IsShared && channel.IsMetBy(question.Name));
    }

    private void ReportAt(Place place)
    {
        Question[] asked = [.. log.Questions.Where(each => each.Place == place && each is not Question.Mapped)];
        Mentions mentions = OfClaim.OfModelAskedAt(place) ?? OfClaim;
        Question[] inVain = Array.FindAll(asked, question => IsInVain(question, mentions));
        foreach (Question question in inVain)
        {
            if (PlaceWhereWritten(question) is { } written)
                Warn(written, question, mentions);
            else if (question == inVain[0] && inVain.Length == asked.Length)
                Warn(place, question, mentions);
        }
    }

    private bool IsInVain(Question question, Mentions mentions)
    {
        if (log.WasMet(question))
            return false;
        if (HidingChannel(question, mentions) is not null)
            return mentions != OfClaim || !log.WasMetAnywhere(question.Name);
        if (mentions.Include(question))
            return false;

        // A claim may contrast a model that has the action with one that lacks it. Then the name is spelt right.
        bool isContrast = question is Question.Action && OfClaim.Include(question);
        return !isContrast || Misspelling.Of(question.Name, mentions.Actions) is not null;
    }

    /// <summary>A map may name an action to bring it in, so only a likely misspelling gets a warning.</summary>
    private void ReportSlip(Question.Mapped mapped)
    {
        IEnumerable<string> named = log.Questions.OfType<Question.Mapped>().Select(other => other.Name);
        IEnumerable<string> untouched = log.SeenAt([mapped.Place]).Except(named).Order(StringComparer.Ordinal);
        if (Misspelling.Of(mapped.Name, untouched) is string meant)
            diagnostics.ActionAbsent(PlaceWhereWritten(mapped) ?? mapped.Place, mapped.Name, Wording.Offer(meant));
    }

    /// <summary>Where the name stands as a constant: at the question itself if it does, and else anywhere.</summary>
    private Place? PlaceWhereWritten(Question question)
    {
        BoundConstant[] spellings = [.. reach.Constants.Where(constant => Spells(constant, question.Name))];
        if (Array.Exists(spellings, constant => constant.Place == question.Place))
            return question.Place;
        return spellings.FirstOrDefault()?.Place;

        static bool Spells(BoundConstant constant, string name) => (constant.Value as Value<string>)?.Content == name;
    }

    private void Warn(Place place, Question question, Mentions mentions)
    {
        if (question is Question.Channel)
        {
            string[] channels = [.. mentions.Actions.SelectMany(ChannelOf).Distinct()];
            diagnostics.ChannelAbsent(place, question.Name, Hint(question.Name, channels, "its channels are"));
        }
        else if (HidingChannel(question, mentions) is { } channel)
        {
            diagnostics.RequestHidden(place, question.Name, channel.Name);
        }
        else
        {
            diagnostics.ActionAbsent(place, question.Name, HintForAction(question.Name, mentions));
        }
    }
}
