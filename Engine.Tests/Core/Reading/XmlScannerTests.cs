using System.Xml.Linq;
using Cascade.Core.Reading;
using Cascade.Core.Reading.Formats;

namespace Cascade.Tests.Core.Reading;

public class XmlScannerTests
{
    private const string Valid = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- <not this="one"/> -->
        <root a="&lt;1&gt; &amp;amp; &quot;&#65;&#x1F384;&apos;" b = 'it "is" > all'>
          text <inner c=""><![CDATA[<nor this="one">]]><leaf/></inner>
          <last
            d="é" />
        </root>
        """;

    [Fact]
    public void Valid_XML_reads_as_in_dotnets_own_reader() => Assert.Equal(
        XDocument.Parse(Valid).Descendants().Select(element =>
            $"{element.Ancestors().Count()} {element.Name} {string.Join(' ', element.Attributes().Select(a => $"{a.Name}={a.Value}"))}"),
        Scan(Valid));

    [Theory]
    [InlineData("""<?xml encoding="UTF - 8"?><a b="R & D <1" b="2"/>""", "0 a b=R & D <1")]
    [InlineData("""<a b="&#0;&#xD800;"/>""", "0 a b=\0\uFFFD")]
    public void What_real_files_have_is_taken(string text, string expected) => Assert.Equal([expected], Scan(text));

    [Fact]
    public void No_entity_of_a_DTD_is_resolved()
    {
        using var folder = new Folder();
        string file = new Uri(folder.Write("private.txt", "private")).AbsoluteUri;
        Assert.Equal(["0 a b=&file; c=&twice;"], Scan($"""
            <!DOCTYPE a SYSTEM "{file}" [<!ENTITY file SYSTEM "{file}"> <!ENTITY once "<x y='1'/>"> <!ENTITY twice "&once;&once;">]>
            <a b="&file;" c="&twice;">&twice;</a>
            """));
    }

    [Theory]
    [InlineData("<a>\n <b c=1/>", "2:7", "broken here")]
    [InlineData("<a>\n<b></a>", "2:7", "broken here")]
    [InlineData("<a>\n<b c=\"1", "2:7", "cut short")]
    [InlineData("<a>\n<b/>", "2:5", "cut short")]
    public void Broken_XML_is_an_error_at_its_place(string text, string place, string cause)
    {
        var error = Assert.Throws<BadInputException>(() => Scan(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal($"a.xml:{place}", error.Place.ToString());
    }

    [Fact]
    public void Nesting_is_limited() => Assert.Contains("more than 64 levels",
        Assert.Throws<BadInputException>(() => Scan(string.Concat(Enumerable.Repeat("<a>", 65)))).Message);

    [Fact]
    public void Any_damage_gives_tags_or_an_error() =>
        Fuzz.Text([Valid, "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"], text => Scan(text), rounds: 4000);

    private static string[] Scan(string text) => [.. XmlScanner.Tags(text, "a.xml").Select(tag =>
        $"{tag.Depth} {tag.Name} {string.Join(' ', tag.Attributes.Select(a => $"{a.Key}={a.Value.Value}"))}")];
}
