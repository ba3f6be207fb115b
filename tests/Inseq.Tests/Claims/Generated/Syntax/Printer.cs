using System.Diagnostics;

namespace Inseq.Tests.Generated;

/// <summary>Writes a claim file, with brackets round everything that precedence could affect.</summary>
internal sealed class Printer(ClaimFile file)
{
    public string File() => string.Concat(file.Definitions.Select(Let)) + Claim("generated");

    public string Claim(string name) => $"claim \"{name}\": {Print(file.Claim)}\n";

    /// <summary>The name of a form that is a built-in function.</summary>
    public static string Callee(ListForm form) => form.ToString().ToLowerInvariant();

    private string Let(Definition definition)
    {
        if (!definition.IsFunction)
            return $"let {definition.Name} = {Print(definition.Body)}\n";
        string parameters = string.Join(", ", definition.Parameters.Select(parameter => parameter.Name));
        return $"let {definition.Name}({parameters}) = {Print(definition.Body)}\n";
    }

    private string Print(Expr expr)
    {
        string[] parts = Array.ConvertAll(expr.Parts, Print);
        return expr switch
        {
            Numeral { Value: < 0 } negative => $"(-{-negative.Value})",
            Numeral numeral => $"{numeral.Value}",
            WrittenAction action => Spell(action),
            Name name => name.Text,
            Operation operation => operation.Operator.Print(parts),
            Connective { Kind: ConnectiveKind.Not } => $"(not {parts[0]})",
            Connective connective => $"({parts[0]} {Symbol(connective.Kind)} {parts[1]})",
            Conditional => $"(if {parts[0]} then {parts[1]} else {parts[2]})",
            WrittenList => $"[{string.Join(", ", parts)}]",
            Call call => $"{call.Function}({string.Join(", ", Arguments(call, parts))})",
            ListOperation operation => OnLists(operation.Form, parts),
            Binder { Keyword: Keyword.For } binder => $"[{parts[^1]} for {Cases(binder, parts)}]",
            Binder binder => $"({Opening(binder)} {Cases(binder, parts)}: {parts[^1]})",
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>In a map or a layout, a bare a would be the wildcard.</summary>
    private static string Spell(WrittenAction action)
    {
        if (action.Sort == Sort.Slot && action.Text != "a" && action.Text.All(char.IsAsciiLetter))
            return action.Text;
        return $"\"{action.Text}\"";
    }

    private static string Symbol(ConnectiveKind kind) =>
        kind switch
        {
            ConnectiveKind.Equal => "==",
            ConnectiveKind.Unequal => "!=",
            _ => kind.ToString().ToLowerInvariant(),
        };

    private static string OnLists(ListForm form, string[] parts) =>
        form switch
        {
            ListForm.Index => $"{parts[0]}[{parts[1]}]",
            ListForm.First => $"{parts[0]}[1]",
            ListForm.Second => $"{parts[0]}[2]",
            ListForm.Join => $"({parts[0]} ++ {parts[1]})",
            ListForm.Equal => $"({parts[0]} == {parts[1]})",
            ListForm.Unequal => $"({parts[0]} != {parts[1]})",
            _ => $"{Callee(form)}({parts[0]})",
        };

    private IEnumerable<string> Arguments(Call call, string[] values)
    {
        if (!call.NamesArguments)
            return values;
        Definition function = file.Definitions.Single(definition => definition.Name == call.Function);
        return function.Parameters.Zip(values, (parameter, value) => $"{parameter.Name} = {value}").Reverse();
    }

    private static string Opening(Binder binder)
    {
        if (binder.Keyword == Keyword.Sample)
            return $"sample {binder.Samples}";
        return binder.Keyword.ToString().ToLowerInvariant();
    }

    private static string Cases(Binder binder, string[] parts)
    {
        string variables = string.Join(", ", Variables(binder, parts));
        return binder.Condition is null ? variables : $"{variables} where {parts[^2]}";
    }

    private static IEnumerable<string> Variables(Binder binder, string[] parts)
    {
        if (binder.Keyword == Keyword.Fold)
            return [$"{binder.Variables[0]} = {parts[0]}", $"{binder.Variables[1]} in {parts[1]}"];
        return binder.Variables.Zip(parts, (variable, domain) => $"{variable} in {domain}");
    }
}
