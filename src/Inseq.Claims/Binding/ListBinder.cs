namespace Inseq.Claims;

/// <summary>Binds written lists and indexing.</summary>
internal static class ListBinder
{
    public static BoundList Bind(Binder binder, ListSyntax list)
    {
        BoundExpression[] items = [.. list.Items.Select(binder.Bind)];
        return new BoundList(list.Place, ListSorts.Of(Array.ConvertAll(items, item => item.Sort)), items);
    }

    public static BoundExpression Bind(Binder binder, IndexSyntax syntax)
    {
        BoundExpression list = binder.Bind(syntax.List);
        BoundExpression index = binder.BindAs(Sort.Number, syntax.Index);
        if (list.Sort is RowSort row && ColumnOf(syntax.Index, row) is { } column)
            return new BoundCall(syntax.Place, ListFunctions.Indexing(column), list, index);

        if (list.Sort is RowSort)
            list = AsDomain(binder, list);
        if (list.Sort is DomainSort alike)
            return new BoundCall(syntax.Place, ListFunctions.Indexing(alike.Member), list, index);

        if (list.Sort is RowSort mixed)
            binder.Diagnostics.NoColumn(syntax.Place, mixed);
        else if (!list.Sort.IsUnknown)
            binder.Diagnostics.NotIndexed(syntax.Place, list.Sort);
        return new BoundError(syntax.Place, Sort.Unknown);
    }

    /// <summary>A row as a list whose members are alike, if it can be one. Anything else stays as it is.</summary>
    public static BoundExpression AsDomain(Binder binder, BoundExpression list)
    {
        if ((list.Sort is RowSort || list.Sort == ListSorts.Empty) && ListSorts.Widened(list.Sort) is DomainSort alike)
            return binder.Convert(list, alike);
        return list;
    }

    /// <summary>The sort of a row's member must be known before anything runs, so its index is a numeral.</summary>
    private static Sort? ColumnOf(ExpressionSyntax index, RowSort row)
    {
        if (index is NumberSyntax numeral && numeral.Value >= 1 && numeral.Value <= row.Members.Length)
            return row.Members[(int)numeral.Value - 1];
        return null;
    }
}
