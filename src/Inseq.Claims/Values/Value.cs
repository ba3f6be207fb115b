namespace Inseq.Claims;

/// <summary>
/// What an expression evaluates to. No value exists without its <see cref="Claims.Support"/>, so whatever makes one
/// value from others has to say what the result rests on.
/// </summary>
internal abstract class Value(Support support)
{
    public Support Support => support;

    /// <summary>
    /// Whether it is known for sure: no open number, no unknown or sampled statement, nor a list of those.
    /// </summary>
    public bool IsSettled =>
        this switch
        {
            Value<Interval> number => number.Content.Low == number.Content.High,
            Value<Truth> statement => statement.Content is not Truth.Unknown && support.Evidence != Evidence.Sample,
            Value<Domain> { Content: WrittenList list } => list.Items.All(item => item.IsSettled),
            _ => true,
        };

    /// <summary>The value and, if it is a list, its members and theirs.</summary>
    public IEnumerable<Value> WithMembers()
    {
        if (this is not Value<Domain> { Content: WrittenList list })
            return [this];
        return list.Items.SelectMany(item => item.WithMembers()).Prepend(this);
    }

    /// <summary>What it rests on, together with its members.</summary>
    public Support WholeSupport()
    {
        if (this is not Value<Domain>)
            return support;
        return WithMembers().Aggregate(support, (joined, part) => joined.Join(part.Support));
    }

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
