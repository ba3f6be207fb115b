namespace Inseq.Claims;

/// <summary>
/// What an expression evaluates to. No value exists without its <see cref="Claims.Support"/>, so whatever makes one
/// value from others has to say what the result rests on.
/// </summary>
internal abstract class Value(Support support)
{
    public Support Support => support;

    /// <summary>The same content, resting on the given support as well.</summary>
    public abstract Value RestingOn(Support more);

    /// <summary>Whether the contents are equal, whatever they rest on.</summary>
    public abstract bool HasContentOf(Value other);

    public abstract int ContentHash();

    /// <summary>The binder has checked the sorts, so the content is known to have this type.</summary>
    public Value<T> As<T>()
        where T : class => (Value<T>)this;
}

/// <summary>A value of a <see cref="Sort{T}"/>.</summary>
internal sealed class Value<T>(T content, Support support) : Value(support)
    where T : class
{
    public T Content => content;

    public override Value<T> RestingOn(Support more)
    {
        Support joined = Support.Join(more);
        if (joined == Support)
            return this;
        return new Value<T>(content, joined);
    }

    public override bool HasContentOf(Value other) => other is Value<T> typed && content.Equals(typed.Content);

    public override int ContentHash() => content.GetHashCode();
}
