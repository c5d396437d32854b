using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>Reads a shader's <c>let</c> lines and its colour. It goes on after an unknown name, and stops at any other error.</summary>
internal sealed class ShaderParser
{
    private readonly YamlScalar code;
    private readonly ShaderLexer words;
    private readonly ShaderInputs inputs;
    private readonly ShaderScope scope;
    private bool isFaulty;
    private int depth;

    private ShaderParser(YamlScalar code, FollowSources sources)
    {
        this.code = code;
        words = new(code);
        inputs = new(sources);
        scope = new(inputs);
    }

    public static ShaderValue Parse(YamlScalar code, FollowSources sources) => code.Text.Length <= Limits.ShaderCharacters
        ? new ShaderParser(code, sources).Shader()
        : throw new BadInputException($"this shader is longer than {Limits.ShaderCharacters:N0} characters; split it into layers");

    private ShaderValue Shader()
    {
        while (words.Take("let"))
            Let();
        ShaderToken first = words.Next;
        if (first.Kind == ShaderTokenKind.End)
            throw Error(first, "the code ends without a colour; add one such as rgb(x, y, 0), and begin several lines with |");
        if (ShaderSyntaxHints.ForStatement(first.Text) is { } hint && scope.Find(first.Text) is null)
            throw Error(first, hint);
        ShaderValue colour = Expression();
        words.Take(";");
        if (words.Next.Kind != ShaderTokenKind.End)
            throw Unexpected("the colour comes last, so put an operator before this, or move it to a let line above");
        if (isFaulty)
            throw BadInputException.AlreadyReported();
        return colour.IsColour
            ? colour
            : throw Error(first, "this is a number, and a colour must come last; write rgb(v, v, v) or palette(v)");
    }

    private void Let()
    {
        if (words.Next.Kind != ShaderTokenKind.Name || Spelling.Same(words.Next.Text, "let"))
            throw Unexpected("write a name after let, as in let level = x * 2");
        string name = words.Take().Text;
        if (!words.Take("="))
            throw Unexpected($"write = and a value after the name {Spelling.Quote(name)}");
        scope.Define(name, Expression());
        words.Take(";");
    }

    private ShaderValue Expression()
    {
        Enter();
        ShaderValue value = Binary(0);
        ShaderToken question = words.Next;
        if (words.Take("?"))
        {
            ShaderValue condition = value, then = Expression();
            ShaderValue otherwise =
                words.Take(":") ? Expression() : throw Unexpected("write : and the other choice, as in x < 0.5 ? 1 : 0");
            value = Checked(question, () => ShaderOperators.Choose(condition, then, otherwise));
        }
        depth--;
        return value;
    }

    private ShaderValue Binary(int weakest)
    {
        ShaderValue left = Unary();
        while (ShaderOperators.Binary.TryGetValue(words.Next.Text, out var binary) && binary.Precedence >= weakest)
        {
            ShaderToken sign = words.Take();
            ShaderValue right = Binary(binary.Precedence + 1);
            left = Checked(sign, () => binary.Apply(left, right));
        }
        return left;
    }

    private ShaderValue Unary()
    {
        if (!ShaderOperators.Unary.TryGetValue(words.Next.Text, out var apply))
            return Channels(Primary());
        Enter();
        ShaderToken sign = words.Take();
        ShaderValue operand = Unary();
        depth--;
        return Checked(sign, () => apply(operand));
    }

    private ShaderValue Channels(ShaderValue value)
    {
        while (words.Take("."))
        {
            ShaderToken letter = words.Take();
            value = Checked(letter, () => value.Channel(letter.Text));
        }
        return value;
    }

    private ShaderValue Primary()
    {
        ShaderToken token = words.Next;
        if (token.Kind == ShaderTokenKind.Number)
            return Number(words.Take());
        if (token.Kind == ShaderTokenKind.Name && !Spelling.Same(token.Text, "let"))
            return Named(words.Take());
        if (!words.Take("("))
            throw Unexpected("write a number, a name or a bracket here");
        ShaderValue inner = Expression();
        return words.Take(")") ? inner : throw Unexpected("close the bracket with ), or put an operator here");
    }

    private ShaderValue Number(ShaderToken token)
    {
        if (token.Text is ['0', 'x' or 'X', ..])
            return Checked(token, () => (ShaderTerm)Quantities.Integer(token.Text));
        return Quantities.TryNumber(token.Text is [.. var digits, 'f' or 'F'] ? digits : token.Text, out double number)
            ? (ShaderTerm)number
            : throw Error(token, $"{token.Quoted} is not a number; write one such as 0.5, without a unit, and * to multiply");
    }

    private ShaderValue Named(ShaderToken name)
    {
        ShaderValue? variable = scope.Find(name.Text);
        ShaderFunction? function = ShaderFunctions.Find(name.Text);
        // A bracket after a value's name may be the start of the next line.
        if (words.Next.Text != "(" || (variable is not null && function is null))
        {
            if (variable is null && inputs.IsText(name.Text))
                return Unknown(name, $"{name.Quoted} is a text, and a shader has only numbers and colours; show it in a text layer");
            return variable ?? Unknown(name, function is null
                ? $"unknown name {name.Quoted}; {ShaderSyntaxHints.ForName(name.Text) ?? Spelling.Suggest(name.Text, scope.Names)}"
                : $"{name.Quoted} is a function; write {function.Usage}");
        }
        if (function is null)
        {
            string remedy = ShaderSyntaxHints.ForName(name.Text) ?? Spelling.Suggest(name.Text, ShaderFunctions.Names);
            Unknown(name, $"unknown function {name.Quoted}; {remedy}");
        }
        ShaderValue[] arguments = Arguments();
        return Checked(name, () => function?.Call(arguments) ?? (ShaderTerm)0);
    }

    private ShaderValue[] Arguments()
    {
        List<ShaderValue> arguments = [];
        words.Take("(");
        while (!words.Take(")"))
        {
            if (arguments.Count > 0 && !words.Take(","))
                throw Unexpected("write a comma, an operator or the closing ) here");
            arguments.Add(Expression());
        }
        return [.. arguments];
    }

    private void Enter()
    {
        if (++depth > Limits.Nesting)
            throw Error(words.Next, $"this is nested more than {Limits.Nesting} deep; move parts of it to let lines");
    }

    // After an unknown name, a number stands in for what may have been a colour, so complaints about types would mislead.
    private ShaderValue Checked(ShaderToken at, Func<ShaderValue> apply)
    {
        try
        {
            return apply();
        }
        catch (BadInputException bad)
        {
            return isFaulty ? (ShaderTerm)0 : throw Error(at, bad.Message);
        }
    }

    private ShaderValue Unknown(ShaderToken name, string message)
    {
        code.Diagnostics.Error(code.PlaceOf(name.Start), message);
        isFaulty = true;
        return (ShaderTerm)0;
    }

    private BadInputException Unexpected(string remedy) =>
        Error(words.Next, $"did not expect {words.Next.Quoted}; {ShaderSyntaxHints.ForSign(words.Next.Text) ?? remedy}");

    private BadInputException Error(ShaderToken at, string message) => new(message, code.PlaceOf(at.Start));
}
