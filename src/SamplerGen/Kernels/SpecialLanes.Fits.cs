// Written by scripts/special_math_fits.py: change the script, not this file.
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

internal static partial class SpecialLanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T LogGammaFit(T x)
    {
        T x2 = x * x;
        T pEven = T.Splat(2.79838054626471) + x2 * (T.Splat(1385.2977513765077) + x2 * (T.Splat(8250.639780423526)
            + x2 * (T.Splat(2074.7972040523405) + x2 * (T.Splat(21.980698469479623)
            + x2 * T.Splat(0.0027180056974786247)))));
        T pOdd = T.Splat(132.0228669696484) + x2 * (T.Splat(5178.4846432080185) + x2 * (T.Splat(6035.066686415292)
            + x2 * (T.Splat(327.8066874061318) + x2 * T.Splat(0.5210305287334775))));
        T qEven = T.Splat(1.0) + x2 * (T.Splat(1140.177745773071) + x2 * (T.Splat(12698.699368654943)
            + x2 * (T.Splat(6287.7684984310035) + x2 * (T.Splat(170.26543788854914)
            + x2 * T.Splat(0.13705644160281233)))));
        T qOdd = T.Splat(76.01675038433608) + x2 * (T.Splat(5858.634627027148) + x2 * (T.Splat(12806.144560763696)
            + x2 * (T.Splat(1508.7045124228755) + x2 * (T.Splat(8.2083421767812)
            + x2 * T.Splat(0.0004552960073246709)))));
        return (pEven + x * pOdd) / (qEven + x * qOdd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T StirlingFit(T x)
    {
        T x2 = x * x;
        T pEven = T.Splat(0.08333333333333333) + x2 * (T.Splat(0.0007936507897934651)
            + x2 * (T.Splat(0.0008414714586724686) + x2 * T.Splat(0.005067564237329197)));
        T pOdd = T.Splat(-0.0027777777777740435) + x2 * (T.Splat(-0.0005952365956698032)
            + x2 * T.Splat(-0.0018904609209094707));
        return pEven + x * pOdd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T QuantileCentreFit(T x)
    {
        T x2 = x * x;
        T pEven = T.Splat(20.232014419686983) + x2 * (T.Splat(30177627.334605593) + x2 * (T.Splat(538971375496.8722)
            + x2 * (T.Splat(458724403823166.9) + x2 * (T.Splat(2.2217094106687824e+16)
            + x2 * T.Splat(3.583891131151281e+16)))));
        T pOdd = T.Splat(52903.53634454656) + x2 * (T.Splat(6134448249.658057) + x2 * (T.Splat(22416292682824.223)
            + x2 * (T.Splat(4626728026384998.0) + x2 * (T.Splat(4.666900192914381e+16)
            + x2 * T.Splat(6435649779128720.0)))));
        T qEven = T.Splat(1.0) + x2 * (T.Splat(2379112.7962136646) + x2 * (T.Splat(63075055284.562386)
            + x2 * (T.Splat(86072752651248.7) + x2 * (T.Splat(8112360466824660.0) + x2 * (T.Splat(4.1618798271141e+16)
            + x2 * T.Splat(3069124225944665.0))))));
        T qOdd = T.Splat(3401.498511145598) + x2 * (T.Splat(587043499.649183) + x2 * (T.Splat(3270477952332.163)
            + x2 * (T.Splat(1169532786721962.8) + x2 * (T.Splat(2.7507701287981804e+16)
            + x2 * T.Splat(2.3330814872398384e+16)))));
        return (pEven + x * pOdd) / (qEven + x * qOdd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T QuantileTailFit(T x)
    {
        T x2 = x * x;
        T pEven = T.Splat(3.528225539803494) + x2 * (T.Splat(41.327219913746106) + x2 * (T.Splat(7.649410268562223)
            + x2 * (T.Splat(0.11794839191482516) + x2 * (T.Splat(9.021850554115745e-05)
            + x2 * T.Splat(1.2214242190263e-09)))));
        T pOdd = T.Splat(26.232511742537028) + x2 * (T.Splat(24.16813155179167) + x2 * (T.Splat(1.3369769751154437)
            + x2 * (T.Splat(0.004917969568050349) + x2 * (T.Splat(6.344928939506238e-07)
            + x2 * T.Splat(8.865497697104479e-14)))));
        T qEven = T.Splat(1.0) + x2 * (T.Splat(28.730275258516137) + x2 * (T.Splat(11.467439210003832)
            + x2 * (T.Splat(0.41616397931829324) + x2 * (T.Splat(0.0010540348936189786)
            + x2 * T.Splat(9.568090090234305e-08)))));
        T qOdd = T.Splat(11.706847831181689) + x2 * (T.Splat(25.872958513747385) + x2 * (T.Splat(2.9339171481424557)
            + x2 * (T.Splat(0.030218060677662344) + x2 * (T.Splat(1.6294616491374894e-05)
            + x2 * T.Splat(1.4594319020694377e-10)))));
        return (pEven + x * pOdd) / (qEven + x * qOdd);
    }
}
