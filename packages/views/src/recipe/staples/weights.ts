export type Preparation =
  | 'plain'
  | 'chopped'
  | 'sliced'
  | 'grated'
  | 'crumbled'
  | 'slivered'
  | 'ground'
  | 'halves'
  | 'mashed'
  | 'pureed'
  | 'sifted'

/** A food's weight in grams per measure, which defaults to a US cup. A single number is for the unprepared food. */
export type Staple = readonly [
  names: string,
  grams: number | { readonly [Form in Preparation]?: number },
  per?: 'tablespoonUS' | 'teaspoonUS' | 'fluidOunceUS',
]

/**
 * Household weights from the USDA National Nutrient Database for Standard Reference, Release 28 (2015).
 * Each comment is the food's NDB number. The first name is the food that was weighed,
 * and the others are the same food or a close kind of it.
 */
export const STAPLES: readonly Staple[] = [
  // Flours, starches and grains
  ['flour|all purpose flour|white flour', 125], // 20081
  ['whole wheat flour|wholemeal flour|wholewheat flour', 120], // 20080
  ['bread flour|strong flour|strong white flour|strong white bread flour', 137], // 20129
  ['cake flour', 137], // 20084
  ['self rising flour|self raising flour', 125], // 20082
  ['rye flour', 102], // 20064
  ['rice flour|white rice flour', 158], // 20061
  ['brown rice flour', 158], // 20090
  ['buckwheat flour', 120], // 20011
  ['chickpea flour|gram flour|besan', 92], // 16157
  ['barley flour', 148], // 20130
  ['potato flour', 160], // 11413
  ['soy flour', 84], // 16115
  ['masa harina', 114], // 20017
  ['semolina|semolina flour', 167], // 20066
  ['cornstarch|cornflour|corn starch', 128], // 20027
  ['arrowroot', 128], // 20003
  ['tapioca|pearl tapioca', 152], // 20068
  [
    'cornmeal|yellow cornmeal|white cornmeal|polenta|coarse cornmeal|coarse yellow cornmeal|stone ground cornmeal|stone ground yellow cornmeal',
    122,
  ], // 20020
  [
    'oats|rolled oats|porridge oats|old fashioned oats|old fashioned rolled oats|quick cooking oats|quick oats',
    81,
  ], // 08120
  ['oat bran', 94], // 20033
  ['wheat bran', 58], // 20077
  ['wheat germ', 115], // 20078
  ['rice|white rice|long grain rice|long grain white rice|basmati rice|jasmine rice', 185], // 20044
  ['short grain rice|short grain white rice|arborio rice|sushi rice|risotto rice', 200], // 20052
  ['medium grain rice|medium grain white rice', 195], // 20050
  ['brown rice|long grain brown rice', 185], // 20036
  ['wild rice', 160], // 20088
  ['cooked rice|cooked white rice', 158], // 20045
  ['cooked brown rice', 202], // 20037
  ['quinoa', 170], // 20035
  ['cooked quinoa', 185], // 20137
  ['couscous', 173], // 20028
  ['bulgur|bulgur wheat', 140], // 20012
  ['pearl barley|pearled barley', 200], // 20005
  ['millet', 200], // 20031
  ['spelt|spelt berries', 174], // 20140
  ['wheat berries', 192], // 20072
  ['amaranth', 193], // 20001
  ['buckwheat groats|kasha', 164], // 20009
  ['dry bread crumbs|dried bread crumbs|dry breadcrumbs|dried breadcrumbs', 108], // 18079
  ['soft bread crumbs|soft breadcrumbs', 45], // 18069
  ['seasoned bread crumbs|seasoned breadcrumbs', 120], // 18376
  ['bread cubes', 35], // 18069
  ['croutons', 30], // 18242
  ['cooked couscous', 157], // 20029
  ['cooked barley|cooked pearl barley', 157], // 20006
  ['elbow macaroni|macaroni', 122], // 20120
  ['penne', 95], // 20120
  ['rotini', 96], // 20120
  ['graham cracker crumbs|crushed graham crackers', 84], // 18173
  ['saltine crumbs|crushed saltines', 70], // 18228

  // Sugars, syrups and baking
  [
    'sugar|white sugar|granulated sugar|caster sugar|superfine sugar|granulated white sugar|cane sugar|granulated cane sugar',
    4.2,
    'teaspoonUS',
  ], // 19335
  ['brown sugar|light brown sugar|dark brown sugar|golden brown sugar', 220], // 19334
  ['powdered sugar|icing sugar|confectioners sugar', { plain: 120, sifted: 100 }], // 19336
  ['turbinado sugar|demerara sugar|raw sugar', 202], // 19908
  ['honey', 339], // 19296
  ['maple syrup', 20, 'tablespoonUS'], // 19353
  ['corn syrup|light corn syrup', 341], // 19350
  ['dark corn syrup', 328], // 19349
  ['pancake syrup', 314], // 19129
  ['sorghum syrup', 330], // 19355
  ['molasses|unsulfured molasses|unsulphured molasses|dark molasses|light molasses|blackstrap molasses', 337], // 19304
  ['agave|agave syrup|agave nectar', 220], // 19912
  ['jam|preserves|strawberry jam|raspberry jam', 20, 'tablespoonUS'], // 19297
  ['apricot jam|apricot preserves', 20, 'tablespoonUS'], // 19719
  ['marmalade|orange marmalade', 320], // 19303
  ['cocoa|cocoa powder', 86], // 19165
  [
    'chocolate chips|semisweet chocolate chips|semi sweet chocolate chips|bittersweet chocolate chips|dark chocolate chips',
    168,
  ], // 19080
  ['white chocolate chips', 170], // 19087
  ['mini chocolate chips|miniature chocolate chips|mini semisweet chocolate chips', 173], // 19080
  ['miniature marshmallows|mini marshmallows', 50], // 19116
  ['salt|table salt', 6, 'teaspoonUS'], // 02047
  ['baking powder', 4.6, 'teaspoonUS'], // 18369
  ['baking soda|bicarbonate of soda', 4.6, 'teaspoonUS'], // 18372
  ['cream of tartar', 3, 'teaspoonUS'], // 18373
  ['dry yeast|active dry yeast', 12, 'tablespoonUS'], // 18375
  ['vanilla|vanilla extract', 208], // 02050

  // Fats and oils
  ['butter', 14.2, 'tablespoonUS'], // 01001
  ['margarine', 227], // 04610
  ['ghee|clarified butter', 205], // 01003
  ['lard', 205], // 04002
  ['chicken fat|schmaltz', 205], // 04542
  ['shortening|vegetable shortening', 205], // 04615
  ['olive oil', 216], // 04053
  ['oil|vegetable oil|neutral oil', 218], // 04044
  ['canola oil|rapeseed oil', 218], // 04582
  ['corn oil', 218], // 04518
  ['peanut oil', 216], // 04042
  ['sesame oil', 218], // 04058
  ['sunflower oil', 218], // 04506
  ['safflower oil', 218], // 04510
  ['grapeseed oil', 218], // 04517
  ['walnut oil', 218], // 04528
  ['coconut oil', 218], // 04047
  ['mayonnaise', 220], // 04025
  ['avocado oil', 218], // 04581

  // Dairy, cheeses and eggs
  ['milk|whole milk', 244], // 01077
  ['skim milk|nonfat milk|skimmed milk', 245], // 01085
  ['low fat milk|reduced fat milk', 244], // 01082
  ['buttermilk|low fat buttermilk', 245], // 01088
  ['evaporated milk', 252], // 01096
  ['condensed milk|sweetened condensed milk', 306], // 01095
  ['dry milk|milk powder|nonfat dry milk', 120], // 01091
  ['cream|heavy cream|whipping cream|heavy whipping cream|double cream', 238], // 01053
  ['light cream|single cream', 240], // 01050
  ['half and half', 242], // 01049
  ['sour cream|soured cream|creme fraiche', 230], // 01056
  ['yogurt|yoghurt|whole milk yogurt', 245], // 01116
  ['low fat yogurt|nonfat yogurt', 245], // 01117
  ['cream cheese', 232], // 01017
  ['ricotta|whole milk ricotta', 248], // 01036
  ['part skim ricotta', 248], // 01037
  ['cottage cheese', 225], // 01012
  ['parmesan|parmigiano|parmigiano reggiano', 100], // 01032
  [
    'cheddar|sharp cheddar|extra sharp cheddar|white cheddar|sharp white cheddar',
    { chopped: 132, grated: 113 },
  ], // 01009
  ['mozzarella', { grated: 112 }], // 01026
  ['gruyere', { chopped: 132, grated: 108 }], // 01023
  ['swiss|emmental', { chopped: 132, grated: 108 }], // 01040
  ['monterey jack|jack|pepper jack', { chopped: 132, grated: 113 }], // 01025
  ['fontina', { chopped: 132, grated: 108 }], // 01020
  ['provolone', { chopped: 132 }], // 01035
  ['muenster', { chopped: 132, grated: 113 }], // 01030
  ['feta', { crumbled: 150 }], // 01019
  ['blue|gorgonzola', { crumbled: 135 }], // 01004
  ['queso fresco', { crumbled: 122 }], // 01228
  ['egg whites', 243], // 01124
  ['egg yolks', 243], // 01125
  ['beaten eggs', 243], // 01123
  ['colby|colby jack', { chopped: 132, grated: 113 }], // 01011
  ['mexican blend|mexican cheese blend', { grated: 112 }], // 01251
  ['asadero|chihuahua', { chopped: 132, grated: 113 }], // 01166
  ['queso blanco', { crumbled: 118 }], // 01229
  ['queso anejo', { crumbled: 132 }], // 01165

  // Water, stocks, wines and juices
  ['water|ice water|spring water|mineral water', 29.6, 'fluidOunceUS'], // 14411
  ['chicken stock|chicken broth|canned chicken broth|turkey stock|turkey broth|canned chicken stock', 240], // 06172
  ['beef stock|beef broth|canned beef broth|veal stock', 240], // 06170
  ['fish stock|fish broth', 233], // 06174
  ['vegetable stock|vegetable broth|canned vegetable broth', 221], // 06700
  ['wine|dry wine', 29.5, 'fluidOunceUS'], // 14084
  ['white wine|dry white wine', 29.4, 'fluidOunceUS'], // 14106
  ['red wine|dry red wine', 29.4, 'fluidOunceUS'], // 14096
  ['sherry|dry sherry|marsala|dry marsala|madeira|dry vermouth', 29.5, 'fluidOunceUS'], // 14536
  ['port|ruby port|tawny port', 29.5, 'fluidOunceUS'], // 14057
  ['sake|rice wine|shaoxing wine', 29.1, 'fluidOunceUS'], // 43479
  ['beer|lager', 29.7, 'fluidOunceUS'], // 14003
  ['rum|dark rum|light rum|white rum|vodka|gin|whiskey|bourbon|brandy|cognac|tequila', 27.8, 'fluidOunceUS'], // 14037
  ['brewed coffee|strong coffee|strong brewed coffee', 237], // 14209
  ['club soda|soda water|seltzer|seltzer water|sparkling water', 29.6, 'fluidOunceUS'], // 14121
  ['lemon juice', 244], // 09152
  ['lime juice', 242], // 09160
  ['orange juice', 248], // 09206
  ['grapefruit juice', 247], // 09128
  ['apple juice|apple cider', 248], // 09016
  ['pineapple juice', 250], // 09273
  ['cranberry juice', 253], // 43382
  ['pomegranate juice', 249], // 09442
  ['tomato juice', 243], // 11540
  ['carrot juice', 236], // 11655
  ['clam juice', 240], // 15162
  ['coconut milk|canned coconut milk|light coconut milk', 226], // 12118
  ['soy milk|soymilk', 243], // 16120
  ['almond milk', 240], // 14016
  ['stock|broth|turkey stock|turkey broth', 240], // 06172
  ['coconut water', 240], // 12119
  ['coconut cream', 240], // 12115
  ['cream of coconut', 296], // 12116
  ['grape juice', 253], // 09135
  ['brewed tea|brewed black tea', 237], // 14355
  ['ginger ale', 30.5, 'fluidOunceUS'], // 14136

  // Sauces and vinegars
  ['vinegar|white vinegar|distilled white vinegar|distilled vinegar|rice vinegar', 238], // 02053
  ['cider vinegar|apple cider vinegar', 239], // 02048
  ['wine vinegar|red wine vinegar|white wine vinegar|sherry vinegar', 239], // 02068
  ['balsamic vinegar', 255], // 02069
  ['soy sauce', 255], // 16123
  ['tamari', 18, 'tablespoonUS'], // 16124
  ['fish sauce', 18, 'tablespoonUS'], // 06179
  ['worcestershire sauce', 275], // 06971
  ['hoisin sauce', 16, 'tablespoonUS'], // 06175
  ['barbecue sauce', 286], // 06150
  ['salsa', 260], // 06164
  ['ketchup', 240], // 11935
  ['yellow mustard|dijon mustard|prepared mustard', 249], // 02046
  ['miso|white miso', 275], // 16112
  ['tomato paste', 264], // 11546
  ['tomato sauce', 245], // 11549
  ['tomato puree', 250], // 11547
  ['applesauce', 244], // 09019
  ['pumpkin puree|canned pumpkin', 245], // 11424
  ['capers|drained capers', 8.6, 'tablespoonUS'], // 02054
  ['teriyaki sauce', 288], // 06112
  ['plum sauce', 305], // 06151
  ['oyster sauce', 18, 'tablespoonUS'], // 06176
  ['tabasco|tabasco sauce|hot sauce|hot pepper sauce', 4.7, 'teaspoonUS'], // 06168
  ['pizza sauce', 252], // 06152
  ['marinara sauce|pasta sauce|spaghetti sauce', 257], // 06976
  ['tomato chili sauce', 273], // 06972
  ['pesto|basil pesto|pesto sauce', 252], // 06626
  ['white sauce|bechamel|bechamel sauce', 250], // 06166
  ['italian dressing', 235], // 04114
  ['hummus', 246], // 16158
  ['pickle relish|sweet pickle relish|sweet relish', 245], // 11945
  ['crushed tomatoes|canned crushed tomatoes', 242], // 11693
  [
    'canned tomatoes|canned diced tomatoes|canned chopped tomatoes|canned plum tomatoes|canned italian plum tomatoes',
    240,
  ], // 11531
  ['black olives|kalamata olives', 8.4, 'tablespoonUS'], // 09193
  ['dill pickles', { chopped: 143 }], // 11937
  ['pimentos|pimientos', 192], // 11943

  // Nuts and seeds
  ['almonds|blanched almonds', { plain: 143, sliced: 92, slivered: 108, ground: 95 }], // 12061
  ['walnuts|walnut halves', { plain: 100, chopped: 117, ground: 80 }], // 12155
  ['pecans|pecan halves', { plain: 99, chopped: 109 }], // 12142
  ['hazelnuts', { chopped: 115, ground: 75, plain: 135 }], // 12120
  ['cashews', 137], // 12085
  ['pistachios|shelled pistachios', 123], // 12151
  ['macadamia nuts|macadamias', 134], // 12131
  ['pine nuts', 135], // 12147
  ['peanuts', 146], // 16087
  ['roasted peanuts|dry roasted peanuts', 146], // 16390
  ['mixed nuts', 131], // 12135
  ['peanut butter|smooth peanut butter|creamy peanut butter', 258], // 16098
  ['almond butter', 250], // 12195
  ['almond paste', 227], // 12071
  ['tahini', 15, 'tablespoonUS'], // 12166
  ['sesame seeds', 144], // 12023
  ['sunflower seeds', 140], // 12036
  ['pumpkin seeds|pepitas', 129], // 12014
  ['flaxseed|flaxseeds|flax seeds', 168], // 12220
  ['poppy seeds', 8.8, 'tablespoonUS'], // 02033
  ['sweetened flaked coconut', 85], // 12109
  ['sweetened shredded coconut', { grated: 93 }], // 12179
  ['brazil nuts', 133], // 12078
  ['coconut meat', { grated: 80 }], // 12104

  // Pulses
  ['lentils|dried lentils|green lentils|brown lentils', 192], // 16069
  ['red lentils|dried red lentils', 192], // 16144
  ['cooked lentils', 198], // 16070
  ['split peas|yellow split peas|green split peas|dried split peas', 197], // 16085
  ['dried chickpeas', 200], // 16056
  ['cooked chickpeas', 164], // 16057
  ['drained canned chickpeas|drained chickpeas', 152], // 16359
  ['dried black beans', 194], // 16014
  ['cooked black beans', 172], // 16015
  ['dried kidney beans', 184], // 16027
  ['dried white beans|dried cannellini beans', 202], // 16049
  ['dried navy beans', 208], // 16037
  ['dried pinto beans', 193], // 16042
  ['edamame|shelled edamame', 155], // 11212
  ['cooked white beans|cooked cannellini beans', 179], // 16050
  ['cooked kidney beans|cooked red kidney beans', 177], // 16028
  ['cooked pinto beans', 171], // 16043
  ['cooked navy beans', 182], // 16038
  ['cooked great northern beans', 177], // 16025
  ['dried great northern beans', 183], // 16024
  ['dried adzuki beans', 197], // 16001

  // Fruit
  ['raisins', 145], // 09298
  ['golden raisins|sultanas', 145], // 09297
  ['currants|dried currants', 144], // 09085
  ['dried cranberries', 160], // 09079
  ['dried cherries|dried tart cherries|dried sour cherries', 160], // 09044
  ['dried apricots', { halves: 130 }], // 09032
  ['dried figs', 149], // 09094
  ['dates', { chopped: 147 }], // 09087
  ['prunes', 174], // 09291
  ['apples', { chopped: 125, sliced: 109 }], // 09003
  ['pears', { sliced: 140, chopped: 161 }], // 09252
  ['bananas', { mashed: 225, sliced: 150 }], // 09040
  ['peaches', { sliced: 154 }], // 09236
  ['plums', { sliced: 165 }], // 09279
  ['apricots', { halves: 155, sliced: 165 }], // 09021
  ['cherries|sweet cherries', 154], // 09070
  ['strawberries', { halves: 152, pureed: 232, sliced: 166, plain: 144 }], // 09316
  ['raspberries', 123], // 09302
  ['blueberries', 148], // 09050
  ['blackberries', 144], // 09042
  ['cranberries', { chopped: 110, plain: 100 }], // 09078
  ['grapes|seedless grapes|red grapes|green grapes', 151], // 09132
  ['pineapple', { chopped: 165 }], // 09266
  ['mango|mangoes', { chopped: 165 }], // 09176
  ['papaya', { chopped: 145, mashed: 230 }], // 09226
  ['watermelon', { chopped: 152 }], // 09326
  ['cantaloupe', { chopped: 160 }], // 09181
  ['rhubarb', { chopped: 122 }], // 09307
  ['avocados', { chopped: 150, pureed: 230, sliced: 146 }], // 09037
  ['pomegranate seeds', 174], // 09286
  ['lemon zest', 6, 'tablespoonUS'], // 09156
  ['orange zest', 6, 'tablespoonUS'], // 09216
  ['kiwi|kiwifruit', { sliced: 180 }], // 09148
  ['nectarines', { sliced: 143 }], // 09191
  ['honeydew|honeydew melon', { chopped: 170 }], // 09184

  // Vegetables
  ['onions|yellow onions|white onions|red onions|sweet onions', { chopped: 160, sliced: 115 }], // 11282
  ['scallions|green onions|spring onions', { chopped: 100 }], // 11291
  ['sliced scallions|sliced green onions|sliced spring onions', 100], // 11291
  ['shallots', { chopped: 10 }, 'tablespoonUS'], // 11677
  ['leeks', 89], // 11246
  ['garlic', 136], // 11215
  ['ginger|ginger root', { sliced: 96 }], // 11216
  ['carrots', { chopped: 128, grated: 110 }], // 11124
  ['celery', { chopped: 101 }], // 11143
  ['bell peppers|red bell peppers|yellow bell peppers', { chopped: 149, sliced: 92 }], // 11821
  ['green bell peppers', { chopped: 149, sliced: 92 }], // 11333
  ['jalapenos|jalapeno peppers', { sliced: 90 }], // 11979
  ['tomatoes|plum tomatoes', { chopped: 180, sliced: 180 }], // 11529
  ['cherry tomatoes|grape tomatoes', 149], // 11529
  ['sun dried tomatoes', 54], // 11955
  ['potatoes', { chopped: 150 }], // 11352
  ['sweet potatoes', { chopped: 133 }], // 11507
  ['mashed potatoes', 210], // 11657
  ['butternut squash', { chopped: 140 }], // 11485
  ['pumpkin', { chopped: 116 }], // 11422
  ['winter squash', { chopped: 116 }], // 11643
  ['zucchini', { chopped: 124, sliced: 113 }], // 11477
  ['eggplant', { chopped: 82 }], // 11209
  ['cucumbers', { sliced: 104 }], // 11205
  ['mushrooms|white mushrooms|button mushrooms', { chopped: 70, sliced: 70, plain: 96 }], // 11260
  ['broccoli', { chopped: 91 }], // 11090
  ['broccoli florets', 71], // 11740
  ['cauliflower|cauliflower florets', { chopped: 107 }], // 11135
  ['cabbage|green cabbage', { chopped: 89, grated: 70 }], // 11109
  ['red cabbage', { chopped: 89, grated: 70 }], // 11112
  ['napa cabbage', { grated: 76 }], // 11119
  ['brussels sprouts', 88], // 11098
  ['spinach|baby spinach', 30], // 11457
  ['arugula|baby arugula', 20], // 11959
  ['watercress', { chopped: 34 }], // 11591
  ['romaine|romaine lettuce', { grated: 47 }], // 11251
  ['lettuce|leaf lettuce', { grated: 36 }], // 11253
  ['iceberg lettuce', { grated: 72, chopped: 57 }], // 11252
  ['swiss chard|chard', 36], // 11147
  ['peas|green peas|shelled peas', 145], // 11304
  ['frozen peas|frozen green peas|frozen baby peas', 134], // 11312
  ['snow peas|sugar snap peas', { chopped: 98, plain: 63 }], // 11300
  ['green beans', { chopped: 100 }], // 11052
  ['corn|corn kernels', 145], // 11167
  ['frozen corn|frozen corn kernels', 136], // 11178
  ['bean sprouts|mung bean sprouts', 104], // 11043
  ['asparagus', 134], // 11011
  ['fennel', { sliced: 87 }], // 11957
  ['radishes', { sliced: 116 }], // 11429
  ['beets', 136], // 11080
  ['parsnips', { sliced: 133 }], // 11298
  ['turnips', { chopped: 130 }], // 11564
  ['okra', 100], // 11278
  ['sauerkraut', 142], // 11439
  ['bok choy|pak choi', { grated: 70 }], // 11116
  ['collard greens|collards', { chopped: 36 }], // 11161
  ['radicchio', { grated: 40 }], // 11952
  ['cremini mushrooms|crimini mushrooms', { plain: 87, sliced: 72 }], // 11266
  ['portobello mushrooms|portabella mushrooms', { chopped: 86 }], // 11265
  ['cooked chicken|cooked chicken breast', { chopped: 140 }], // 05064
  ['crabmeat|crab meat|lump crabmeat', 135], // 15140

  // Herbs and spices
  ['parsley|flat leaf parsley|italian parsley', { chopped: 60 }], // 11297
  ['basil', 24], // 02044
  ['cilantro|coriander leaves', 16], // 11165
  ['chopped basil|chopped basil leaves', 2.65, 'tablespoonUS'], // 02044
  ['chives', { chopped: 3 }, 'tablespoonUS'], // 11156
  ['thyme', 0.8, 'teaspoonUS'], // 02049
  ['rosemary', 1.7, 'tablespoonUS'], // 02063
  ['dried oregano', 1, 'teaspoonUS'], // 02027
  ['dried thyme', 2.7, 'tablespoonUS'], // 02042
  ['dried basil', 2.1, 'tablespoonUS'], // 02003
  ['cinnamon|ground cinnamon', 7.8, 'tablespoonUS'], // 02010
  ['ground ginger', 5.2, 'tablespoonUS'], // 02021
  ['nutmeg|ground nutmeg', 7, 'tablespoonUS'], // 02025
  ['ground cloves', 6.5, 'tablespoonUS'], // 02011
  ['ground allspice', 6, 'tablespoonUS'], // 02001
  ['turmeric|ground turmeric', 9.4, 'tablespoonUS'], // 02043
  ['paprika|sweet paprika|smoked paprika', 6.8, 'tablespoonUS'], // 02028
  ['cayenne|cayenne pepper', 5.3, 'tablespoonUS'], // 02031
  ['chili powder', 8, 'tablespoonUS'], // 02009
  ['curry powder', 6.3, 'tablespoonUS'], // 02015
  ['garlic powder', 9.7, 'tablespoonUS'], // 02020
  ['onion powder', 6.9, 'tablespoonUS'], // 02026
  ['ground black pepper|black pepper', 6.9, 'tablespoonUS'], // 02030
  ['cumin seeds', 6, 'tablespoonUS'], // 02014
  ['dill sprigs|dill fronds', 8.9], // 02045
  ['dried parsley', 1.6, 'tablespoonUS'], // 02029
  ['dried dill', 3.1, 'tablespoonUS'], // 02017
  ['dried rosemary', 3.3, 'tablespoonUS'], // 02036
  ['dried marjoram', 1.7, 'tablespoonUS'], // 02023
  ['coriander seeds', 5, 'tablespoonUS'], // 02013
  ['fennel seeds', 5.8, 'tablespoonUS'], // 02018
  ['ground cardamom', 5.8, 'tablespoonUS'], // 02006
  ['ground mustard|dry mustard|mustard powder', 6.3, 'tablespoonUS'], // 02024
]
