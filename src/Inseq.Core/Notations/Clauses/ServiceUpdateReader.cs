namespace Inseq.Core;

/// <summary>Reads the updates <c>; name := expression</c> of one clause. A line may end after a semicolon.</summary>
internal sealed class ServiceUpdateReader(Scanner scanner, ServiceScope scope, ServiceTermReader terms)
{
    private readonly ServiceLookahead ahead = new(scanner);
    private readonly List<ServiceUpdate> updates = [];

    public List<ServiceUpdate> ReadAll()
    {
        while (scanner.Next == ';')
        {
            int semicolon = scanner.Offset;
            scanner.Offset++;
            while (scanner.Next == '\n')
                scanner.Offset++;
            if (ClauseList.AtEndOfClause(scanner) || (!ahead.SeesUpdate() && ahead.SeesRule()))
            {
                throw scanner.Source.Error(
                    semicolon,
                    "an update must follow a semicolon; a clause ends with its line, or with a comma"
                );
            }
            updates.Add(ReadUpdate());
        }
        return updates;
    }

    private ServiceUpdate ReadUpdate()
    {
        int start = scanner.Here;
        string name = scanner.Alphanumeric().ToString();
        if (name == "")
            throw scanner.Expected("an update, as in n := n + 1");
        if (scope.Indices.ContainsKey(name))
            throw scanner.Source.Error(start, $"{name} is the index of 'for', and only a variable can be updated");
        if (name == "if")
            throw scanner.Source.Error(start, "an update is not conditional, but its value may be: n := if … else n");
        if (scope.Find(name) is not { } variable)
            throw scope.Unknown(start, name);
        if (updates.Exists(update => update.Variable == variable))
        {
            throw scanner.Source.Error(
                start,
                $"this clause updates {name} twice; all updates happen at once, from the old values"
            );
        }
        if (!scanner.Accept(":="))
            throw scanner.Expected("':='", ServiceSlips.MendAssignment(scanner, name));

        string role = $"the value of {name}";
        if (scope.Variables[variable].IsBoolean)
            return new ServiceUpdate(variable, terms.ReadBoolean(role));
        return new ServiceUpdate(variable, terms.ReadNumber(role));
    }
}
