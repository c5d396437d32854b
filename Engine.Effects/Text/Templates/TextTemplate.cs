using Cascade.Core;

namespace Cascade.Effects.Text.Templates;

/// <summary>What a text layer says: fixed words, and fields that are filled in for each frame.</summary>
internal sealed class TextTemplate(TemplatePart[] parts)
{
    public bool IsFixed => Array.TrueForAll(parts, part => part is LiteralTextPart);

    public int MostCharacters { get; } = (int)Math.Min(parts.Sum(part => (long)part.MostCharacters), Limits.TextCharacters);

    /// <summary>With each variable as in the show file, to check that it fits its font and target.</summary>
    public string Sample
    {
        get
        {
            char[] words = new char[MostCharacters];
            return new(words, 0, Fill(default, words));
        }
    }

    /// <summary>Gives the number of characters written. A field that does not fit is left out. It does not allocate.</summary>
    public int Fill(in FrameContext frame, Span<char> words)
    {
        int length = 0;
        foreach (TemplatePart part in parts)
            length += part.Write(frame, words[length..]);
        return length;
    }
}
