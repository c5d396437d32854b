using Cascade.Core.Reading;

namespace Cascade.Core.Protocols;

/// <summary>
/// How a long run of channels is cut into DMX universes: <c>Size</c> channels each, from <c>First</c> up to <c>Highest</c>.
/// </summary>
internal sealed record Universes(int First, int Size, int Highest)
{
    public const int MostChannels = 512;

    public static Universes Read(SectionReader section, int lowest, int highest) => new(
        section.Get("universe", ScalarParsers.Integer(lowest, highest), Quantities.Format(lowest),
            "Its first universe; more follow as needed."),
        section.Get("channels-per-universe", ScalarParsers.Integer(1, MostChannels), "510",
            "510 keeps RGB pixels whole; 512 fills each universe."),
        highest);

    public int CountFor(int channels) => (channels + Size - 1) / Size;

    /// <summary>The last universe that so many channels take up. Throws <see cref="BadInputException"/> if there is none so high.</summary>
    public int LastFor(int channels) => First + CountFor(channels) - 1 is var last && last <= Highest
        ? last
        : throw new BadInputException($"{channels} channels would end in universe {last}, and the highest is {Highest}; "
            + "write a lower 'universe', or use fewer pixels");
}
