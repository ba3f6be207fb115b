using System.Xml.Linq;

namespace Inseq.Tests;

/// <summary>Names appear as they were typed, whatever they would mean to XML or HTML.</summary>
internal sealed class EscapingTests : Workspace
{
    [Test]
    public void Names_appear_as_typed_in_pictures()
    {
        foreach (string name in Arbitrary.AwkwardNames)
        {
            string ofThread = Inseq("convert", CodeWith(name), "--to", "svg", "--show", "thread").Out;
            string ofCode = Inseq("convert", CodeWith(name), "--to", "svg").Out;
            Assert.That(Texts(ofThread), Has.Member(name));
            Assert.That(Texts(ofCode), Has.Member($"+/{ActionName.Spell(name)}"));
        }
    }

    [Test]
    public void Names_appear_as_typed_in_reports()
    {
        foreach (string name in Arbitrary.AwkwardNames)
        {
            string claim = $"claim {ActionName.Quote(name)}: code {{ {CodeWith(name)} }} == S";
            Inseq("check", "-e", claim, "--junit", In("j.xml"), "--html", In("r.html"));

            XElement testCase = XDocument.Load(In("j.xml")).Descendants("testcase").Single();
            Assert.That(testCase.Attribute("name").Value, Is.EqualTo(name));

            // It names the claim, and the action in the counterexample's picture.
            string body = Body(File.ReadAllText(In("r.html")));
            Assert.That(Texts(body).Count(text => text == name), Is.AtLeast(2));
        }
    }

    private static string CodeWith(string action) => $"+/{ActionName.Quote(action)};!;#";

    /// <summary>The part of the page that is XML too.</summary>
    private static string Body(string page)
    {
        int start = page.IndexOf("<body>", StringComparison.Ordinal);
        int end = page.LastIndexOf("</html>", StringComparison.Ordinal);
        return page[start..end];
    }

    private static IEnumerable<string> Texts(string xml)
    {
        var leaves = XDocument.Parse(xml).Descendants().Where(element => !element.HasElements);
        return leaves.Select(leaf => leaf.Value);
    }
}
