package passo.compiler.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.AnnotationBasedArgumentsProvider;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/**
 * Supplies a parameterized property test with {@code count} reproducible seeds, generated from the seed {@code from}.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ArgumentsSource(RandomSeeds.Provider.class)
public @interface RandomSeeds {
    int count();

    long from();

    final class Provider extends AnnotationBasedArgumentsProvider<RandomSeeds> {
        @Override
        protected Stream<Arguments> provideArguments(
                ParameterDeclarations parameters, ExtensionContext context, RandomSeeds seeds) {
            return new Random(seeds.from()).longs(seeds.count()).mapToObj(Arguments::of);
        }
    }
}
