package org.throughline.lang.serial;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.throughline.model.design.EventName;

/**
 * How each element of a design is written. {@code $x} stands for a feature, and a part in «» is left out if its first feature
 * is unset. What holds members has only its heading here.
 */
final class Forms {
    private static final Map<String, String> BY_CLASS = """
            DesignFile «package $packageName»« layer $layer»
            Layer layer $name« uses $uses»
            EnumType enum $name { «$literals» }
            EnumLiteral $name
            ClassType «$abstract »class $name« extends $superType»« implements $interfaces»« satisfies $satisfies»
            InterfaceType interface $name« extends $interfaces»« satisfies $satisfies»
            Component «$abstract »«$async »component $name« period $period»« extends $superType»« implements $interfaces»\
            « satisfies $satisfies»
            Parameter param $name: $type« = $value»« range $low .. $high»
            Variable var $name: $type« = $value»
            Constant const $name: $type = $value
            InputPort in $name: $type
            OutputPort out $name: $type
            EventDeclaration event $events
            Event $name
            Part part $name: $type«($bindings)»« period $period»« phase $phase»
            Binding $field = $value
            Association ref $name: $type« = $value»
            Connection connect $from -> $to
            Operation «$abstract »op $name(«$arguments»)«: $result»« satisfies $satisfies»« $body»
            Argument $name: $type
            TypeReference $classifier«[$sizes]»
            LifecycleBlock lifecycle
            Hook $stage $body
            Machine machine
            State $kind $name« satisfies $satisfies»
            History «$deep »history $name« -> $targets»« $actions»
            Initial initial $targets« $actions»
            Transition «$internal »$trigger« [$guard]»« -> $targets»« satisfies $satisfies»« $actions»
            EventTrigger on $events
            ConditionTrigger when $condition
            TimerTrigger after $delay
            EventName «$segments»
            Behaviour $phase $body
            Block\s
            Let let $name«: $type»« = $value»;
            IfStatement if $condition $then« else $otherwise»
            ForLoop for $counter in $from .. $to $body
            Counter $name
            WhileLoop while $condition $body
            ReturnStatement return« $value»;
            BreakStatement break;
            ContinueStatement continue;
            Abort abort;
            Raise raise $event;
            Send send $event« to $receiver»« after $delay»« as $tag»;
            Cancel cancel $tag;
            Log log $label«, $value»;
            CallStatement $expression;
            Assignment $target $operator« $value»;
            NumberLiteral $text« $unit»
            BoolLiteral $value
            TextLiteral $value
            Reference $target
            MemberAccess $receiver.$member
            Call $callee(«$arguments»)
            IndexAccess $array[$index]
            Unary $operator$operand
            Binary $left $operator $right
            Conditional $condition ? $whenTrue : $whenFalse
            Tuple ($items)
            ArrayLiteral [«$items»]
            """.lines().map(line -> line.split(" ", 2)).collect(Collectors.toMap(line -> line[0], line -> line[1]));
    private static final Pattern OPTION = Pattern.compile("«([^$]*\\$(\\w+)[^»]*)»");
    private static final Pattern FEATURE = Pattern.compile("\\$(\\w+)");

    private Forms() {
    }

    /** @param values gives the text of one of a feature's values, by its index */
    static String fill(EObject object, BiFunction<EStructuralFeature, Integer, String> values) {
        EClass sort = object.eClass();
        String form = BY_CLASS.get(sort.getName());
        if (form == null) {
            throw new UnwritableModelException("In .usdm and .sim files only names and the targets of links can be changed "
                    + "outside the text editor.");
        }
        String chosen = OPTION.matcher(form).replaceAll(option -> object.eIsSet(sort.getEStructuralFeature(option.group(2)))
                ? Matcher.quoteReplacement(option.group(1)) : "");
        String text = FEATURE.matcher(chosen)
                .replaceAll(slot -> Matcher.quoteReplacement(join(object, sort.getEStructuralFeature(slot.group(1)), values)));
        return object instanceof EventName && text.isEmpty() ? "*" : text;
    }

    private static String join(EObject object, EStructuralFeature feature,
            BiFunction<EStructuralFeature, Integer, String> values) {
        int count = Original.values(object, feature).size();
        if (count == 0) {
            throw new UnwritableModelException("A " + object.eClass().getName() + " lacks its " + feature.getName() + ".");
        }
        String separator = switch (feature.getName()) {
            case "segments" -> ".";
            case "sizes" -> "][";
            default -> ", ";
        };
        return IntStream.range(0, count).mapToObj(index -> values.apply(feature, index))
                .collect(Collectors.joining(separator));
    }
}
