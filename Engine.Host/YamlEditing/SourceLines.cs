using Cascade.Core.Reading;

namespace Cascade.Host.YamlEditing;

/// <summary>The lines, indentation and comments that lie between the values of a YAML text.</summary>
internal sealed class SourceLines(string text)
{
    public string Text => text;

    /// <summary>What the parser reads: of the same length, with a JSON file's comments and tabs turned to spaces.</summary>
    public string Tidy { get; } = YamlWhitespace.Tidy(text);

    public char CharAt(int index) => index < Tidy.Length ? Tidy[index] : '\0';

    public int LineStart(int index) => text.AsSpan(0, index).LastIndexOf('\n') + 1;

    /// <summary>The index of the line's <c>\n</c>, or the end of the text.</summary>
    public int LineEnd(int index) => text.IndexOf('\n', index) is >= 0 and int end ? end : text.Length;

    /// <summary>From 0.</summary>
    public int Column(int index) => index - LineStart(index);

    public bool BeginsLine(int index) => text.AsSpan(LineStart(index)..index).IsWhiteSpace();

    /// <summary>Whether only a comment, or nothing, follows on the line.</summary>
    public bool EndsLine(int index) => SkipFiller(index) >= LineEnd(index);

    public bool SpansLines(int start, int end) => LineEnd(start) < end;

    /// <summary>The white space with which the line begins.</summary>
    public string IndentAt(int index) => string.Concat(text[LineStart(index)..index].TakeWhile(char.IsWhiteSpace));

    /// <summary>The first index from <paramref name="index"/> on that is neither white space nor in a comment.</summary>
    public int SkipFiller(int index)
    {
        while (CharAt(index) is ' ' or '\t' or '\n' or '#')
            index = CharAt(index) == '#' ? LineEnd(index) : index + 1;
        return index;
    }

    public int WordEnd(int index) => Tidy.AsSpan(index).IndexOfAny(' ', '\t', '\n') is >= 0 and int length ? index + length : Tidy.Length;

    public int SkipAnchorAndTag(int index)
    {
        while (CharAt(index) is '&' or '!')
            index = SkipFiller(WordEnd(index));
        return index;
    }

    /// <summary>The comma that follows a value in brackets, if one does.</summary>
    public int? CommaAfter(int index) => SkipFiller(index) is var next && CharAt(next) == ',' ? next : null;

    /// <summary>Where an item of a block begins, with the comments directly above it that are indented as it is.</summary>
    public int StartWithComments(SyntaxItem item)
    {
        int start = item.Start, column = Column(start);
        while (BeginsLine(start) && LineStart(start) > 0 && LineStart(LineStart(start) - 1) + column is var above
            && above < LineStart(start) && CharAt(above) == '#' && BeginsLine(above))
            start = above;
        return start;
    }

    /// <summary>The end of the last line of an item of a block, with the comments below it that are indented further than it is.</summary>
    public int EndWithComments(SyntaxItem item)
    {
        int end = LineEnd(item.Value.End), column = Column(item.Start);
        while (Tidy.Length - Tidy.AsSpan(end).TrimStart(" \t\n").Length is var next && CharAt(next) == '#' && Column(next) > column)
            end = LineEnd(next);
        return end;
    }

    public bool FollowsBlankLine(int index) => text.AsSpan(0, LineStart(index)).EndsWith("\n\n");
}
