using System.Diagnostics;

namespace Inseq.Tests.Generated;

// Lists. The evidence of a list is that for which members it has, and each member has its own for its value.
internal sealed partial class Evaluator
{
    private Value OperateOnLists(ListForm form, Value[] operands) =>
        form switch
        {
            ListForm.Index => Member(operands[0], operands[1]),
            ListForm.First => Member(operands[0], new Value(1)),
            ListForm.Second => Member(operands[0], new Value(2)),
            ListForm.Join => ListOf([.. operands.SelectMany(Members)], operands.Max(EvidenceOfGoingThrough)),
            ListForm.Equal => EqualLists(operands[0], operands[1]),
            ListForm.Unequal => EqualLists(operands[0], operands[1]).Negated(),
            ListForm.Size => new Value(Members(operands[0]).Length, EvidenceOfGoingThrough(operands[0])),
            ListForm.Sum => Sum(operands[0]),
            ListForm.Max => Extreme(operands[0], Enumerable.Max),
            ListForm.Min => Extreme(operands[0], Enumerable.Min),
            ListForm.Tally => Tally(operands[0]),
            _ => throw new UnreachableException(),
        };

    private Value Member(Value list, Value index)
    {
        Value member = Members(list).ElementAtOrDefault((int)index.Data - 1) ?? throw new UndefinedException();
        return member.NoStrongerThan(EvidenceOfGoingThrough(list)).NoStrongerThan(index.Evidence);
    }

    /// <summary>The answer does not need the members after the first difference.</summary>
    private Value EqualLists(Value left, Value right)
    {
        Value[] lefts = Members(left);
        Value[] rights = Members(right);
        List<Value> needed = [left, right];
        Value Answer(bool areEqual) => Value.Statement(areEqual).NoStrongerThan(needed.Max(EvidenceOfGoingThrough));

        foreach ((Value x, Value y) in lefts.Zip(rights))
        {
            needed.AddRange(x, y);
            if (!SettledData(x).Equals(SettledData(y)))
                return Answer(false);
        }

        // The product also counts the evidence of the first member that only one list has, which is not needed.
        Value surplus = lefts.Skip(rights.Length).Concat(rights.Skip(lefts.Length)).FirstOrDefault();
        MayBeWeaker |= surplus is { Evidence: not Evidence.Proof };
        return Answer(surplus is null);
    }

    private Value Sum(Value list)
    {
        int sum = DataOfMembers(list).Cast<int>().Sum();
        Require.Cheap(Math.Abs(sum) <= 999);
        return new Value(sum, EvidenceOfWhole(list));
    }

    private Value Extreme(Value list, Func<IEnumerable<int>, int> choose)
    {
        if (IsEmpty(list))
            throw new UndefinedException();
        return new Value(choose(DataOfMembers(list).Cast<int>()), EvidenceOfWhole(list));
    }

    private Value Tally(Value list)
    {
        // The sort is stable, so values other than numbers stay as they first occur.
        IEnumerable<Value> rows = DataOfMembers(list)
            .CountBy(data => data)
            .OrderBy(row => row.Key as int?)
            .Select(row => ListOf([new Value(row.Key), new Value(row.Value)], Evidence.Proof));
        return ListOf([.. rows], EvidenceOfWhole(list));
    }

    private Value[] Members(Value list)
    {
        Value[] members = [.. ((Domain)list.Data).Items];
        Spend(members.Length);
        return members;
    }

    private object[] DataOfMembers(Value list) => Array.ConvertAll(Members(list), SettledData);

    /// <summary>The data of a member that a computation goes on from.</summary>
    private static object SettledData(Value member)
    {
        if (member.Data is Truth)
            member.Decided();
        return member.Data;
    }

    private static Value ListOf(Value[] members, Evidence evidence) =>
        new(new Domain(members, DomainKind.Written), evidence);

    private static Evidence EvidenceOfWhole(Value list) =>
        ((Domain)list.Data).Items.Select(member => member.Evidence).Append(EvidenceOfGoingThrough(list)).Max();
}
