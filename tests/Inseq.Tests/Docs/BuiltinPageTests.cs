using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>Holds the tables of docs/builtins.md against the declarations of the built-ins.</summary>
internal sealed class BuiltinPageTests : Workspace
{
    [Test]
    public void The_tables_are_the_declarations()
    {
        string page = File.ReadAllText(Path.Combine(Root, "docs/builtins.md"));
        string tables = page[page.IndexOf("## ", StringComparison.Ordinal)..];
        string declared = string.Join('\n', Builtins.Topics.Select(Table));

        IEnumerable<string> missing = declared.Split('\n').Except(tables.Split('\n'));
        Assert.That(tables, Is.EqualTo(declared), $"The page lacks these lines:\n{string.Join('\n', missing)}");
    }

    [Test]
    public void No_declaration_is_hidden_by_an_earlier_one()
    {
        IEnumerable<string> shapes = Builtins.All.Select(builtin =>
            builtin is BuiltinFunction function
                ? $"{function.Name}({string.Join(", ", function.Parameters.Select(parameter => parameter.Sort))})"
                : builtin.Name
        );
        Assert.That(shapes, Is.Unique);
    }

    [Test]
    public void Optional_parameters_come_last()
    {
        foreach (BuiltinFunction function in Builtins.All.OfType<BuiltinFunction>())
            Assert.That(function.Parameters.Select(parameter => parameter.IsOptional), Is.Ordered, function.Signature);
    }

    [Test]
    public void A_call_has_room_for_every_parameter() =>
        Assert.That(
            Builtins.All.OfType<BuiltinFunction>().Max(function => function.Parameters.Length),
            Is.AtMost(BuiltinFunction.MostParameters)
        );

    private static string Table(BuiltinTopic topic)
    {
        IEnumerable<string> rows = topic.Builtins.Select(builtin => $"| `{builtin.Signature}` | {builtin.Help} |\n");
        return $"## {topic.Title}\n\n| Built-in | Gives |\n|---|---|\n{string.Concat(rows)}";
    }
}
