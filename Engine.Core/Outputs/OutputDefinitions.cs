using Cascade.Core.Reading;

namespace Cascade.Core.Outputs;

/// <summary>Lets a show define types of output for itself, as it does chips under <c>chips</c>.</summary>
/// <param name="Any">Stands for all of them in the schema, which cannot know their names. Its name is the key that defines them.</param>
/// <param name="HowToDefine">Ends the message about an unknown name.</param>
/// <param name="Read">Reads them from the top level. One of them replaces a library's type of the same name.</param>
internal sealed record OutputDefinitions(OutputType Any, string HowToDefine, Func<SectionReader, IEnumerable<OutputType>> Read);
