using FsCheck;
using FsCheck.Fluent;
using static Inseq.Tests.Generated.ListOperation;

namespace Inseq.Tests.Generated;

// Comprehensions, and the forms on lists.
internal sealed partial class Expressions
{
    /// <summary>The sorts whose values the reference can compare.</summary>
    private static readonly Sort[] Comparable =
    [
        Sort.Number,
        Sort.Statement,
        Sort.Action,
        Sort.Code,
        Sort.Thread,
        Sort.Map,
    ];

    private static readonly Gen<Sort> ComparableSort = ElementSort.Where(Comparable.Contains);

    /// <summary>Mostly a position that a list has, since an error hides the rest of the claim.</summary>
    private Gen<Expr> Position => Gen.Frequency((3, Gen.Constant<Expr>(new Numeral(1))), (1, Smaller.Of(Sort.Number)));

    private void AddListForms(Choices choices, Sort sort)
    {
        if (sort.Element is not null)
        {
            choices.Add(40, () => Binding(Keyword.For, sort, sort.Element));
            choices.Add(15, () => Smaller.All([sort, sort]).Select(lists => Apply(sort, ListForm.Join, lists)));
            return;
        }

        choices.Add(12, () => Member(sort, Of(sort.Domain())));
        choices.Add(3, () => MemberOfWrittenRow(sort));
        if (Comparable.Contains(sort))
            choices.Add(5, () => RowOfTally(sort).Select(row => Apply(sort, ListForm.First, row)));
        if (sort == Sort.Statement)
            choices.Add(40, ListEquation);
        if (sort == Sort.Number)
            AddNumbersFromLists(choices);
    }

    private void AddNumbersFromLists(Choices choices)
    {
        Sort sort = Sort.Number;
        foreach (Keyword keyword in new[] { Keyword.Sum, Keyword.Max, Keyword.Min })
            choices.Add(20, () => Binding(keyword, sort, sort));
        foreach (ListForm form in new[] { ListForm.Sum, ListForm.Max, ListForm.Min }.Where(CanCall))
            choices.Add(8, () => Of(sort.Domain()).Select(list => Apply(sort, form, list)));
        choices.Add(12, () => ComparableSort.SelectMany(RowOfTally).Select(row => Apply(sort, ListForm.Second, row)));
        if (CanCall(ListForm.Size))
        {
            choices.Add(15, () => ElementSort.SelectMany(element => SizeOf(Of(element.Domain()))));
            choices.Add(5, () => SizeOf(ComparableSort.SelectMany(Tally)));
        }
    }

    private static Gen<Expr> SizeOf(Gen<Expr> lists) => lists.Select(list => Apply(Sort.Number, ListForm.Size, list));

    private Gen<Expr> Member(Sort sort, Gen<Expr> lists) =>
        lists.Zip(Position, (list, position) => Apply(sort, ListForm.Index, list, position));

    private Gen<Expr> MemberOfWrittenRow(Sort sort) =>
        from other in ElementSort
        from form in Gen.Elements(ListForm.First, ListForm.Second)
        let sorts = form == ListForm.First ? new[] { sort, other } : [other, sort]
        from members in Smaller.All(sorts)
        select Apply(sort, form, new WrittenList(members) { Sort = sorts[0].RowWith(sorts[1]) });

    private Gen<Expr> RowOfTally(Sort value) => Member(value.RowWith(Sort.Number), Tally(value));

    private Gen<Expr> Tally(Sort value)
    {
        Sort table = value.RowWith(Sort.Number).Domain();
        var choices = new Choices();
        choices.Add(2, () => Binding(Keyword.Tally, table, value));
        if (CanCall(ListForm.Tally))
            choices.Add(1, () => Smaller.Of(value.Domain()).Select(list => Apply(table, ListForm.Tally, list)));
        return choices.Choose();
    }

    /// <summary>Often of a list and itself, or of two in both orders. Unrelated lists would seldom be equal.</summary>
    private Gen<Expr> ListEquation() =>
        from element in ComparableSort
        from lists in Smaller.Of(element.Domain()).ArrayOf(2)
        let joined = Apply(element.Domain(), ListForm.Join, lists)
        let swapped = Apply(element.Domain(), ListForm.Join, Copy(lists[1]), Copy(lists[0]))
        from sides in Gen.Elements<Expr[]>(lists, [lists[0], Copy(lists[0])], [joined, swapped])
        from form in Gen.Elements(ListForm.Equal, ListForm.Unequal)
        select Apply(Sort.Statement, form, sides);

    /// <summary>The ledger tells quantifiers apart by reference, as the product does by their place.</summary>
    private static Expr Copy(Expr expr) => expr.Rewrite(part => part);

    private bool CanCall(ListForm form) => scope.Find(Printer.Callee(form)) is null;
}
