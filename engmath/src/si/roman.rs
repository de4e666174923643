//! Ancient Roman units: exact ratios to a foot and a pound that are modern estimates.

crate::system_part! {
    /// The Roman foot.
    #[measured]
    unit roman_pes = 296 * millimeter;
    /// The Roman finger.
    unit roman_digitus = roman_pes / 16;
    /// The Roman inch: a twelfth of a foot.
    unit roman_pes_uncia = roman_pes / 12;
    /// The Roman palm.
    unit roman_palmus = roman_pes / 4;
    /// The greater palm, or span.
    unit roman_palmus_maior = 3 * roman_palmus;
    /// A foot and a palm.
    unit roman_palmipes = 5 * roman_palmus;
    /// The Roman cubit.
    unit roman_cubitum = 6 * roman_palmus;
    /// The Roman step.
    unit roman_gradus = roman_passus / 2;
    /// The Roman pace of two steps.
    unit roman_passus = 5 * roman_pes;
    /// The surveyor's ten-foot rod.
    unit roman_decempeda = 10 * roman_pes;
    /// The length of a furrow.
    unit roman_actus = 120 * roman_pes;
    /// An eighth of a Roman mile.
    unit roman_stadium = 125 * roman_passus;
    /// The Roman mile.
    unit roman_mille_passus = 1000 * roman_passus;
    /// The Gallic league.
    unit roman_leuga = 1500 * roman_passus;

    /// The Roman square foot.
    unit roman_pes_quadratus = roman_pes^2;
    /// A strip four feet wide and a furrow long.
    unit roman_actus_simplex = 4 * roman_pes * roman_actus;
    /// A square 60 feet on a side.
    unit roman_clima = roman_actus_quadratus / 4;
    /// A square one furrow on a side.
    unit roman_actus_quadratus = roman_actus^2;
    /// The land that a yoke of oxen plows in a day.
    unit roman_jugerum = 2 * roman_actus_quadratus;
    /// A family's plot.
    unit roman_heredium = 2 * roman_jugerum;
    /// A hundred family plots.
    unit roman_centuria = 100 * roman_heredium;
    /// An estate of four centuriae.
    unit roman_saltus = 4 * roman_centuria;
    /// 11/12 of a jugerum.
    unit roman_jugerum_deunx = 11 * roman_jugerum / 12;
    /// 5/6 of a jugerum.
    unit roman_jugerum_dextans = 5 * roman_jugerum / 6;
    /// 3/4 of a jugerum.
    unit roman_jugerum_dodrans = 3 * roman_jugerum / 4;
    /// 2/3 of a jugerum.
    unit roman_jugerum_bes = 2 * roman_jugerum / 3;
    /// 7/12 of a jugerum.
    unit roman_jugerum_septunx = 7 * roman_jugerum / 12;
    /// 1/2 of a jugerum.
    unit roman_jugerum_semis = roman_jugerum / 2;
    /// 5/12 of a jugerum.
    unit roman_jugerum_quincunx = 5 * roman_jugerum / 12;
    /// 1/3 of a jugerum.
    unit roman_jugerum_triens = roman_jugerum / 3;
    /// 1/4 of a jugerum.
    unit roman_jugerum_quadrans = roman_jugerum / 4;
    /// 1/6 of a jugerum.
    unit roman_jugerum_sextans = roman_jugerum / 6;
    /// 1/12 of a jugerum.
    unit roman_jugerum_uncia = roman_jugerum / 12;
    /// 1/24 of a jugerum.
    unit roman_jugerum_semiuncia = roman_jugerum / 24;
    /// 1/48 of a jugerum.
    unit roman_jugerum_sicilicus = roman_jugerum / 48;
    /// 1/72 of a jugerum.
    unit roman_jugerum_sextula = roman_jugerum / 72;
    /// 1/144 of a jugerum.
    unit roman_jugerum_duo_scrupulum = roman_jugerum / 144;
    /// 1/288 of a jugerum.
    unit roman_jugerum_scrupulum = roman_jugerum / 288;
    /// 1/576 of a jugerum.
    unit roman_jugerum_dimidium_scrupulum = roman_jugerum / 576;

    /// The amphora: a Roman cubic foot.
    unit roman_amphora_quadrantal = roman_pes^3;
    /// A leather sack of twenty amphorae.
    unit roman_culeus = 20 * roman_amphora_quadrantal;
    /// Half an amphora.
    unit roman_urna = roman_amphora_quadrantal / 2;
    /// The Roman gallon.
    unit roman_congius = roman_amphora_quadrantal / 8;
    /// The Roman pint.
    unit roman_sextarius = roman_congius / 6;
    /// Half a sextarius.
    unit roman_hemina = roman_sextarius / 2;
    /// A quarter of a sextarius.
    unit roman_quartarius = roman_sextarius / 4;
    /// A vinegar cup.
    unit roman_acetabulum = roman_sextarius / 8;
    /// A ladle.
    unit roman_cyathus = roman_sextarius / 12;
    /// A spoonful.
    unit roman_ligula = roman_cyathus / 4;
    /// The Roman peck, of grain.
    unit roman_modius = 16 * roman_sextarius;
    /// Half a modius.
    unit roman_semimodius = roman_modius / 2;
    /// The army's modius.
    unit roman_modius_castrensis = 24 * roman_sextarius;

    /// The Roman pound.
    #[measured]
    unit roman_libra = 328.9 * gram;
    /// 11/12 of a Roman pound.
    unit roman_libra_deunx = 11 * roman_libra / 12;
    /// 5/6 of a Roman pound.
    unit roman_libra_dextans = 5 * roman_libra / 6;
    /// 3/4 of a Roman pound.
    unit roman_libra_dodrans = 3 * roman_libra / 4;
    /// 2/3 of a Roman pound.
    unit roman_libra_bes = 2 * roman_libra / 3;
    /// 7/12 of a Roman pound.
    unit roman_libra_septunx = 7 * roman_libra / 12;
    /// 1/2 of a Roman pound.
    unit roman_libra_semis = roman_libra / 2;
    /// 5/12 of a Roman pound.
    unit roman_libra_quincunx = 5 * roman_libra / 12;
    /// 1/3 of a Roman pound.
    unit roman_libra_triens = roman_libra / 3;
    /// 1/4 of a Roman pound.
    #[alias(quadrans_teruncius)]
    unit roman_libra_quadrans = roman_libra / 4;
    /// 1/6 of a Roman pound.
    unit roman_libra_sextans = roman_libra / 6;
    /// 1/8 of a Roman pound.
    unit roman_libra_sescuncia = roman_libra / 8;
    /// 1/12 of a Roman pound.
    unit roman_libra_uncia = roman_libra / 12;
    /// 1/24 of a Roman pound.
    unit roman_libra_semuncia = roman_libra / 24;
    /// 1/36 of a Roman pound.
    unit roman_libra_duella = roman_libra / 36;
    /// 1/48 of a Roman pound.
    unit roman_libra_sicilicus = roman_libra / 48;
    /// 1/72 of a Roman pound.
    unit roman_libra_sextula = roman_libra / 72;
    /// 1/144 of a Roman pound.
    unit roman_libra_semisextula = roman_libra / 144;
    /// 1/288 of a Roman pound.
    unit roman_libra_scrupulum = roman_libra / 288;
    /// 1/576 of a Roman pound.
    unit roman_libra_obolus = roman_libra / 576;
    /// 1/1728 of a Roman pound.
    unit roman_libra_siliqua = roman_libra / 1728;
}
