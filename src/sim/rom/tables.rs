//! The makers' character charts, model-labelled with Unicode characters.
//!
//! Each string holds sixteen codes, from 0x10 up. U+FFFD is a shape that Unicode lacks.

type Table = [&'static str; 15];

pub const A00: Table = [
    "                ",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¥]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}→←",
    "                ",
    "                ",
    " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
    "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
    "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
    "αäβεμσρg√�jˣ¢£ñö",
    "pqθ∞ΩüΣπ�y千万円÷ █",
];

pub const A02: Table = [
    "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
    "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
    "⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
    "°±²³₧µ¶·ω¹º»¼½¾¿",
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
    "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
    "àáâãäåæçèéêëìíîï",
    "ðñòóôõö÷øùúûüýþÿ",
];

pub const CYRILLIC: Table = [
    "                ",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[¢]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz���↵�",
    "                ",
    "                ",
    "БГЁЖЗИЙЛПУФЧШЪЫЭ",
    "ЮЯбвгёжзийклмнпт",
    "чшъыьэюя«»„”№¿ƒ£",
    "�������ⅠⅡ↑↓⇤⇥��·",
    "ДЦЩдфцщ´¨˜éçĳ🔔◌○",
    "¼⅓½¾���������§¶█",
];

pub const ST7066U_0B: Table = [
    "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫�∼²³",
    " !\"#$%&'()*+,-./",
    "0123456789:;<=>?",
    "@ABCDEFGHIJKLMNO",
    "PQRSTUVWXYZ[\\]^_",
    "`abcdefghijklmno",
    "pqrstuvwxyz{|}~⌂",
    "ÇüéâäàåçêëèïîìÄÅ",
    "ÉæÆôöòûùÿÖÜñÑªº¿",
    "áíóú¢£¥₧ƒ¡ÃãÕõØø",
    "˙¨°`´½¼×÷≤≥«»≠√‾",
    "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
    "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
    "βγδεζηθικλμνξπρσ",
    "τυχψω▼▶◀�↤�⇥▯▬��",
];
