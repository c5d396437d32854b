using Cascade.Core;
using Cascade.Core.Reading;

namespace Cascade.Effects.Shaders;

/// <summary>Reads a shader's <c>let</c> lines and its colour. It goes on after an unknown name, and stops at any other fault.</summary>
internal sealed class Parser
{
    private readonly Scalar code;
    private readonly Lexer words;
    private readonly Scope scope = new();
    private bool isFaulty;
    private int depth;

    private Parser(Scalar code) => (this.code, words) = (code, new(code));

    public static Value Parse(Scalar code) => code.Text.Length <= Limits.ShaderCharacters
        ? new Parser(code).Shader()
        : throw new BadInputException($"this shader is longer than {Limits.ShaderCharacters:N0} characters; split it into layers");

    private Value Shader()
    {
        while (words.Take("let"))
            Let();
        Token first = words.Next;
        if (first.Kind == TokenKind.End)
            throw Fault(first, "the code ends without a colour; add one such as rgb(x, y, 0), and begin several lines with |");
        if (Hints.ForStatement(first.Text) is { } hint && scope.Find(first.Text) is null)
            throw Fault(first, hint);
        Value colour = Expression();
        words.Take(";");
        if (words.Next.Kind != TokenKind.End)
            throw Unexpected("the colour comes last, so put an operator before this, or move it to a let line above");
        if (isFaulty)
            throw BadInputException.AlreadyReported();
        return colour.IsColour
            ? colour
            : throw Fault(first, "this is a number, and a colour must come last; write rgb(v, v, v) or palette(v)");
    }

    private void Let()
    {
        if (words.Next.Kind != TokenKind.Name || Spelling.Same(words.Next.Text, "let"))
            throw Unexpected("write a name after let, as in let level = x * 2");
        string name = words.Take().Text;
        if (!words.Take("="))
            throw Unexpected($"write = and a value after the name {Spelling.Quote(name)}");
        scope.Define(name, Expression());
        words.Take(";");
    }

    private Value Expression()
    {
        Enter();
        Value value = Binary(0);
        Token question = words.Next;
        if (words.Take("?"))
        {
            Value condition = value, then = Expression();
            Value otherwise = words.Take(":") ? Expression() : throw Unexpected("write : and the other choice, as in x < 0.5 ? 1 : 0");
            value = Checked(question, () => Operators.Choose(condition, then, otherwise));
        }
        depth--;
        return value;
    }

    private Value Binary(int weakest)
    {
        Value left = Unary();
        while (Operators.Binary.TryGetValue(words.Next.Text, out var binary) && binary.Precedence >= weakest)
        {
            Token sign = words.Take();
            Value right = Binary(binary.Precedence + 1);
            left = Checked(sign, () => binary.Apply(left, right));
        }
        return left;
    }

    private Value Unary()
    {
        if (!Operators.Unary.TryGetValue(words.Next.Text, out var apply))
            return Channels(Primary());
        Enter();
        Token sign = words.Take();
        Value operand = Unary();
        depth--;
        return Checked(sign, () => apply(operand));
    }

    private Value Channels(Value value)
    {
        while (words.Take("."))
        {
            Token letter = words.Take();
            value = Checked(letter, () => value.Channel(letter.Text));
        }
        return value;
    }

    private Value Primary()
    {
        Token token = words.Next;
        if (token.Kind == TokenKind.Number)
            return Number(words.Take());
        if (token.Kind == TokenKind.Name && !Spelling.Same(token.Text, "let"))
            return Named(words.Take());
        if (!words.Take("("))
            throw Unexpected("write a number, a name or a bracket here");
        Value inner = Expression();
        return words.Take(")") ? inner : throw Unexpected("close the bracket with ), or put an operator here");
    }

    private Value Number(Token token)
    {
        if (token.Text is ['0', 'x' or 'X', ..])
            return Checked(token, () => (Term)Quantities.Integer(token.Text));
        return Quantities.TryNumber(token.Text is [.. var digits, 'f' or 'F'] ? digits : token.Text, out double number)
            ? (Term)number
            : throw Fault(token, $"{token.Quoted} is not a number; write one such as 0.5, without a unit, and * to multiply");
    }

    private Value Named(Token name)
    {
        Value? variable = scope.Find(name.Text);
        Function? function = Functions.Find(name.Text);
        // A bracket after a value's name may be the start of the next line.
        if (words.Next.Text != "(" || (variable is not null && function is null))
        {
            return variable ?? Unknown(name, function is null
                ? $"unknown name {name.Quoted}; {Hints.ForName(name.Text) ?? Spelling.Suggest(name.Text, scope.Names)}"
                : $"{name.Quoted} is a function; write {function.Usage}");
        }
        if (function is null)
            Unknown(name, $"unknown function {name.Quoted}; {Hints.ForName(name.Text) ?? Spelling.Suggest(name.Text, Functions.Names)}");
        Value[] arguments = Arguments();
        return Checked(name, () => function?.Call(arguments) ?? (Term)0);
    }

    private Value[] Arguments()
    {
        List<Value> arguments = [];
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
            throw Fault(words.Next, $"this is nested more than {Limits.Nesting} deep; move parts of it to let lines");
    }

    // After an unknown name, a number stands in for what may have been a colour, so complaints about types would mislead.
    private Value Checked(Token at, Func<Value> apply)
    {
        try
        {
            return apply();
        }
        catch (BadInputException bad)
        {
            return isFaulty ? (Term)0 : throw Fault(at, bad.Message);
        }
    }

    private Value Unknown(Token name, string message)
    {
        code.Findings.Fault(code.PlaceOf(name.Start), message);
        isFaulty = true;
        return (Term)0;
    }

    private BadInputException Unexpected(string remedy) =>
        Fault(words.Next, $"did not expect {words.Next.Quoted}; {Hints.ForSign(words.Next.Text) ?? remedy}");

    private BadInputException Fault(Token at, string message) => new(message, code.PlaceOf(at.Start));
}
