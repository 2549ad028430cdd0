namespace SeismicPipeline.Solver.Tests;

/// <summary>Small models whose answers are known.</summary>
internal static class Buildings
{
    public static readonly Material Concrete = new PopovicsConcrete(35600, 0.002, 0.006, 32838e3, 2900, 8.83e-5);
    public static readonly Material Steel = new MenegottoPinto(500e3, 200e6, 0.005);

    /// <summary>A mass 1 m up that can only sway, held by a link.</summary>
    public static StructuralModel OnLink(Link link, double mass = 1) => new()
    {
        Nodes = [new(1, 0, 0) { Fixed = Dofs.All }, new(2, 0, 1) { Fixed = ~Dofs.X, Mass = new(mass) }],
        Elements = [link],
    };

    public static StructuralModel Oscillator(Material material) => OnLink(new Link(1, 1, 2, [new(Dofs.X, material)]) { Damped = true });

    /// <summary>Equal masses on equal springs, 3 m apart.</summary>
    public static StructuralModel ShearBuilding(int storeys, double mass, double stiffness) => new()
    {
        Nodes = [new(0, 0, 0) { Fixed = Dofs.All }, .. Enumerable.Range(1, storeys).Select(i => new Node(i, 0, 3 * i) { Fixed = ~Dofs.X, Mass = new(mass) })],
        Elements = [.. Enumerable.Range(1, storeys).Select(i => new Link(i, i - 1, i, [new(Dofs.X, new Elastic(stiffness))]) { Damped = true })],
    };

    /// <summary>A column of equal members, numbered from 1, with its mass and load on top.</summary>
    public static StructuralModel Cantilever(double height, int parts, Func<int, Element> member, double load = 0, double mass = 1) => new()
    {
        Nodes = [.. Enumerable.Range(0, parts + 1).Select(i => new Node(i, 0, height * i / parts)
        {
            Fixed = i == 0 ? Dofs.All : Dofs.None,
            Mass = new(i == parts ? mass : 0),
            Load = new(0, i == parts ? -load : 0),
        })],
        Elements = [.. Enumerable.Range(1, parts).Select(member)],
    };

    /// <summary>2 m by 0.25 m, with four bars at each end.</summary>
    public static FibreSection WallSection() => new([.. new[] { -0.06, 0.06 }.SelectMany(z =>
        Enumerable.Range(0, 20).Select(i => new Fibre(Concrete, 0.0125, 0.1 * i - 0.95, z))
            .Concat(new[] { -0.95, -0.8, 0.8, 0.95 }.Select(y => new Fibre(Steel, 5e-4, y, z))))])
    { TorsionalStiffness = 1e5 };

    /// <summary>Three storeys of that section, with 60 t and 500 kN a floor.</summary>
    public static StructuralModel Wall() => new()
    {
        Nodes = [new(0, 0, 0) { Fixed = Dofs.All }, .. Enumerable.Range(1, 3).Select(i => new Node(i, 0, 3 * i) { Mass = new(60), Load = new(0, -500) })],
        Elements = [.. Enumerable.Range(1, 3)
            .Select(i => new FibreBeamColumn(i, i - 1, i, [.. Enumerable.Repeat(WallSection(), 4)]) { Geometry = Geometry.PDelta })],
        Damping = new RayleighCoefficients(0.6, Committed: 0.002),
        Walls = [new("W", [1, 2, 3])],
    };

    /// <summary>Three sines in a window, about 1 m/s² at the peak.</summary>
    public static GroundMotion Shaking(double scale, int samples = 600, double phase = 0) => new(0.01, Enumerable.Range(0, samples).Select(i =>
        Math.Sin(Math.PI * i / samples) * (Math.Sin(0.07 * i + phase) + Math.Sin(0.13 * i) + 0.5 * Math.Sin(0.41 * i - phase)) / 2.5).ToArray())
    { ScaleFactor = scale };
}
